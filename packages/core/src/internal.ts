// Plumbing for the other Triptych packages. It may change in any release.
export * from './device/internal.js';
export { countPrimitives, PRIMITIVE_RULES, PRIMITIVES } from './scene/primitives.js';
export * as check from './support/checks.js';
export { messageOf, refuse } from './support/errors.js';
export * from './toolkit/textures/internal.js';
