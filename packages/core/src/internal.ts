// Plumbing for the other Triptych packages. It may change in any release.

export { deviceChecks } from './device/create-device.js';
export * from './device/internal.js';
export { COMPOSITION_CHECKS } from './render/composition.js';
export { checkLengths, checkUsedValues, checkValues, colorScaleOf, strideOf } from './scene/arrays.js';
export { touch, unwatch, wakers, watch } from './scene/changes.js';
export { checkEntityOptions, ENTITY_DEFAULTS } from './scene/entity-options.js';
export { Assembly, countPrimitives, PRIMITIVE_RULES, PRIMITIVES } from './scene/primitives.js';
export { axesOf, focusOf, heightAt, toWorld } from './scene/projection.js';
export { checkColor, LARGEST_COORDINATE, merged, type Settled } from './scene/values.js';
export * as check from './support/checks.js';
export { Emitter } from './support/emitter.js';
export { messageOf, refuse } from './support/errors.js';
export { cross, dot, moved, unit } from './support/vectors.js';
export * from './toolkit/textures/internal.js';
