export { drawWith, type SurfaceProgram } from './draw-with.js';
