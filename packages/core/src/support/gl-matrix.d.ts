// gl-matrix has types for its index alone, and importing that would put all of it in every bundle.
declare module 'gl-matrix/esm/mat4.js' {
  import { mat4 } from 'gl-matrix';

  export const multiply: typeof mat4.multiply;
  export const ortho: typeof mat4.ortho;
  export const orthoZO: typeof mat4.orthoZO;
  export const perspective: typeof mat4.perspective;
  export const perspectiveZO: typeof mat4.perspectiveZO;
}
