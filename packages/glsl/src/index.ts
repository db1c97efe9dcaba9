export { compileGlsl, type GlslOptions } from './compile-glsl.js';
