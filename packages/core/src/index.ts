export * from './device/index.js';
export type { Hit, PickOptions } from './pick/pick.js';
export * from './render/index.js';
export * from './scene/index.js';
export type { Numbers } from './support/checks.js';
export { type ErrorCode, TriptychError } from './support/errors.js';
export type { Picture, Rectangle } from './support/pixels.js';
export type { Vector } from './support/vectors.js';
export * from './toolkit/index.js';
