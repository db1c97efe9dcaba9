export * from './blit.js';
export { releaseBlitter } from './cache.js';
export * from './draw-texture.js';
export type { QuadBlend } from './quads.js';
