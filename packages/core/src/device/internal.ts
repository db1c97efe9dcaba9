export { retainedBytes } from './contents/retained-bytes.js';
export * from './formats.js';
export { hasPowerOfTwoSides } from './validation/capabilities.js';
