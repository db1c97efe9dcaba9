export type * from './device/backend.js';
export type * from './device/commands.js';
export type * from './device/descriptors.js';
export type * from './device/resources.js';
export type * from './device/shader.js';
export { type ErrorCode, TriptychError } from './support/errors.js';
export type { Picture, Rectangle } from './support/pixels.js';
