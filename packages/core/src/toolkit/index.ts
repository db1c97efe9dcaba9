export * from './blitting/index.js';
export * from './buffers/index.js';
export * from './framebuffers/index.js';
