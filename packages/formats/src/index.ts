export type { Block, Dataset, Face, FaceName, FormatName, GridSize } from './dataset/dataset.js';
export { type Summary, summarize } from './dataset/summarize.js';
export { type EntityOptions, type GridPart, toEntities } from './entities/to-entities.js';
export { type Companion, type ReadOptions, readDataset } from './read-dataset.js';
export { decodeTexture } from './textures/decode-texture.js';
export { readTexture } from './textures/read-texture.js';
