/** The stable reason for a refusal. Messages may improve between releases; codes keep their meaning. */
export type ErrorCode =
  | 'unknown-option'
  | 'invalid-value'
  | 'wrong-length'
  | 'out-of-range'
  | 'singular-camera'
  | 'limit-exceeded'
  | 'unsupported'
  | 'wrong-usage'
  | 'mismatch'
  | 'feedback-loop'
  | 'destroyed'
  | 'foreign-resource'
  | 'no-backend'
  | 'aborted'
  | 'lost'
  | 'disposed'
  | 'no-frame'
  | 'driver-error'
  | 'invalid-shader'
  | 'unknown-format'
  | 'malformed-file'
  | 'ambiguous-file';

/** Every refusal. The message names the object, the value, and the limit or the allowed values. */
export class TriptychError extends Error {
  override readonly name = 'TriptychError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Throws a {@link TriptychError}. */
export function refuse(code: ErrorCode, message: string): never {
  throw new TriptychError(code, message);
}

/** The message of anything thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
