export * from './blit.js';
export { type QuadBlend, releaseBlitter } from './cache.js';
export * from './draw-texture.js';
