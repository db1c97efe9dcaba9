export * from './copies.js';
export * from './mapping.js';
export type { BufferRange } from './ranges.js';
export * from './reallocate.js';
