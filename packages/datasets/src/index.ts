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
  OmittedField,
  Patch,
} from './dataset/dataset.js';
export { type FieldSummary, type Summary, summarize } from './dataset/summarize.js';
export { colorBy, type FieldChoice, fieldRange } from './entities/color-by.js';
export { type BlockLocation, locate, type MeshLocation } from './entities/locate.js';
export type { SurfaceStyle } from './entities/make-entity.js';
export type { Part } from './entities/part.js';
export { type ExteriorOptions, toEntities } from './entities/to-entities.js';
export { type FeatureEdgeOptions, type MarkStyle, toCorners, toFeatureEdges, toOutlines } from './entities/to-lines.js';
export { type SheetOptions, type SliceOptions, toSheet, toSlice } from './entities/to-sections.js';
