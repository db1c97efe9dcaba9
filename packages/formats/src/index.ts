export {
  type Block,
  type BlockLocation,
  type CellGroup,
  type Cells,
  colorBy,
  type Dataset,
  type ExteriorOptions,
  type Face,
  type FaceName,
  type FeatureEdgeOptions,
  type Field,
  type FieldChoice,
  type FieldSummary,
  type FormatName,
  type FreeStream,
  fieldRange,
  type GridSize,
  locate,
  type MarkStyle,
  type Mesh,
  type MeshLocation,
  type OmittedField,
  type Part,
  type Patch,
  type SheetOptions,
  type SliceOptions,
  type Summary,
  type SurfaceStyle,
  summarize,
  toCorners,
  toEntities,
  toFeatureEdges,
  toOutlines,
  toSheet,
  toSlice,
} from '@triptych/datasets';
export type { NamedFile, RandomAccessFile } from './input/content.js';
export { readDataset } from './read-dataset.js';
export { type NamedDataset, readDatasets } from './read-datasets.js';
export type { ReadOptions } from './read-options.js';
export { readSeries, type Series } from './read-series.js';
export { decodeTexture } from './textures/decode-texture.js';
export { readTexture } from './textures/read-texture.js';
