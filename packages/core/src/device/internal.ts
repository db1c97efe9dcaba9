export { retainedBytes } from './contents/retained-bytes.js';
export { bufferOf, pipelineOf, textureOf } from './describe.js';
export { gpuOf } from './device.js';
export * from './formats.js';
export type { Gpu } from './gpu.js';
export { hasPowerOfTwoSides } from './validation/capabilities.js';
