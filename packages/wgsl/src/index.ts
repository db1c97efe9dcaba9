export { type CompileOptions, compileShader } from './compile.js';
export { createUniforms, type Uniforms, type UniformValue } from './uniforms.js';
