/** Client arrays and buffer objects. `save` returns a function that restores them, for glPushClientAttrib. */
export declare class ClientArrays {
  save(): () => void;
  /** Undefined if `capability` names no array. */
  isEnabled(capability: number): boolean | undefined;
  /** For glGet; undefined if `name` is not about arrays or buffers. */
  query(name: number): number | undefined;
}
