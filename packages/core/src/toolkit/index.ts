export * from './blitting/index.js';
export * from './buffers/index.js';
export { ColorMap } from './color-maps/color-map.js';
export * from './context/index.js';
export * from './framebuffers/index.js';
export { studioLighting } from './studio.js';
export * from './textures/index.js';
