// What the readers need to build a dataset, and what the viewer's model asks of one. It may change in any release.
export { cellSize, coordinatesOf } from './cells/block-cells.js';
export { dimensionsOf } from './cells/cursor.js';
export * from './dataset/cells.js';
export * from './dataset/dataset.js';
export { nextTask } from './support/job.js';
