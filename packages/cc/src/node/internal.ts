export { compile } from './compile.js';
export { buildFlags } from './flags.js';
