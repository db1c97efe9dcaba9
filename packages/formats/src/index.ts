export type { Cells } from './dataset/cells.js';
export type {
  Block,
  CellGroup,
  Dataset,
  Face,
  FaceName,
  Field,
  FormatName,
  FreeStream,
  GridSize,
  Mesh,
} from './dataset/dataset.js';
export { type FieldSummary, type Summary, summarize } from './dataset/summarize.js';
export { type EntityOptions, type GridPart, toEntities } from './entities/to-entities.js';
export { type Companion, type ReadOptions, readDataset } from './read-dataset.js';
export { decodeTexture } from './textures/decode-texture.js';
export { readTexture } from './textures/read-texture.js';
