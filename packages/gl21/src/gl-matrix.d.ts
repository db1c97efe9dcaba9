// gl-matrix has types for its index alone, and importing that would put all of it in every bundle.
declare module 'gl-matrix/esm/mat4.js' {
  import { mat4 } from 'gl-matrix';

  export const frustum: typeof mat4.frustum;
  export const invert: typeof mat4.invert;
  export const lookAt: typeof mat4.lookAt;
  export const multiply: typeof mat4.multiply;
  export const ortho: typeof mat4.ortho;
  export const perspective: typeof mat4.perspective;
  export const perspectiveNO: typeof mat4.perspectiveNO;
  export const perspectiveZO: typeof mat4.perspectiveZO;
  export const rotate: typeof mat4.rotate;
  export const scale: typeof mat4.scale;
  export const translate: typeof mat4.translate;
  export const transpose: typeof mat4.transpose;
}
