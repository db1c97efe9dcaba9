// Plumbing for the two WebGL backends. It may change in any release.
export { onePixel, WebGLBackend } from './backend.js';
export { type BufferStore, GpuBuffer } from './buffers.js';
export { compressedFormats, Extensions, sharedCapabilities } from './capabilities.js';
export { contextOf, type Lease, provide } from './context.js';
export type * from './dialect.js';
export { startLink } from './programs.js';
export { writeEverything } from './render-state.js';
export { type Sampling, samplingOf, TEXEL_SAMPLER } from './sampling.js';
export type { Surface } from './surfaces.js';
export type { Geometry, VertexInput } from './vertex-input.js';
