// biome-ignore-all assist/source/organizeImports: a bundle has its modules in this order, and gzip looks back only 32 kB.
// So the shaders' long texts go first, and each folder stays together.
export {} from './render/shaders/scene.generated.js';
export {} from './draw-kit/trial/trial.generated.js';

export type { Numbers } from './support/checks.js';
export { type ErrorCode, TriptychError } from './support/errors.js';
export type { Picture, Rectangle } from './support/pixels.js';
export type { Vector } from './support/vectors.js';
export * from './scene/index.js';
export type { Hit, PickOptions, RegionOptions } from './pick/pick.js';
export type { RegionHit } from './pick/region.js';
export {} from './pick/pick.js';
export {} from './render/plan/plan.js';
export {} from './render/passes/painter.js';
export * from './render/index.js';
export * from './device/index.js';
export * from './storage/index.js';
export * from './toolkit/index.js';
