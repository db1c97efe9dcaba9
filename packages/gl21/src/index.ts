export * from './constants.js';
export { createGL21, type GL21, type GL21Options } from './create-gl21.js';
export type { ColorSchema, VertexAttribLayout } from './model/description.js';
export { Model } from './model/model.js';
