export * from './codecs/bits.js';
export * from './codecs/blocks.js';
export * from './codecs/dxt.js';
export * from './pictures.js';
export * from './texture-data.js';
