export type { Bounds } from './bounds.js';
export { Camera, type FitOptions, type ProjectionOptions, type ViewSize } from './camera.js';
export { type ItemRange, RenderableEntity } from './entity.js';
export type { ArrayName, Edges, EntityOptions, EntityState, Material } from './entity-options.js';
export type { DirectionalLight, Light, PointLight } from './lights.js';
export type { Primitive } from './primitives.js';
export type { CameraOptions, CameraState } from './projection.js';
export { type EntitySource, Scene, type SceneOptions, type SceneState } from './scene.js';
export type { Color } from './values.js';
