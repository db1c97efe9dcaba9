export { type CompileOptions, compileShader } from './compile.js';
export {
  createSurfaceShader,
  SurfaceShader,
  type SurfaceShaderOptions,
  type SurfaceUniforms,
} from './surface/surface-shader.js';
export { createUniforms, type Uniforms, type UniformValue } from './uniforms.js';
