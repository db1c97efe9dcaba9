/** What `createSurfaceShader` of `triptych/wgsl` gives, as an entity sees it. */
export interface EntityShader {
  readonly options: {
    /** How far it may move a vertex, along each of the entity's own axes. */
    readonly reach: number;
  };
}

/** How each shader has its entities drawn. It brings that code, so that only apps that use one ship it. */
export const planners = /* @__PURE__ */ new WeakMap<object, unknown>();
