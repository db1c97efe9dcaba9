export type * from './device/shader.js';
export { type ErrorCode, TriptychError } from './support/errors.js';
export type { Picture, Rectangle } from './support/pixels.js';
