// Plumbing for the other Triptych packages. It may change in any release.

export { deviceChecks } from './device/create-device.js';
export * from './device/internal.js';
export { Holdings, holdImage, NEAREST } from './draw-kit/holdings.js';
export { type PipelineCache, pipelinesOf } from './draw-kit/pipeline-cache.js';
export { drawQuad, type QuadDraw } from './draw-kit/quad-pass.js';
export { Trial } from './draw-kit/trial/trial.js';
export { lowPartOf, packStruct } from './draw-kit/uniforms.js';
export { place as placeVertex } from './pick/line-of-sight.js';
export { OVER } from './render/cache/variants.js';
export { COMPOSITION_CHECKS } from './render/composition.js';
export { type Crop, cropOf } from './render/passes/crop.js';
export { customDrawings, type Drawing } from './render/passes/drawing.js';
export type { Shot } from './render/passes/scene-passes.js';
export { pixelDepthOf, planesFromEye } from './render/passes/view-uniforms.js';
export { checkLengths, checkUsedValues, checkValues, colorScaleOf, strideOf } from './scene/arrays.js';
export { announce, type Change, unwatch, type Watcher, watch } from './scene/changes.js';
export { checkEntityOptions, ENTITY_DEFAULTS } from './scene/entity-options.js';
export { Assembly, assemblyOf, countPrimitives, PRIMITIVE_RULES, PRIMITIVES } from './scene/primitives.js';
export { axesOf, focusOf, heightAt, toWorld } from './scene/projection.js';
export { checkColor, frozen, isAlike, LARGEST_COORDINATE, merged, type Settled } from './scene/values.js';
export type { View } from './scene/view.js';
export * as check from './support/checks.js';
export { Emitter } from './support/emitter.js';
export { messageOf, refuse } from './support/errors.js';
export { add, cross, dot, moved, scale, subtract, unit } from './support/vectors.js';
export * from './toolkit/surfaces/internal.js';
export * from './toolkit/textures/internal.js';
