import { type Color, type Edges, RenderableEntity } from '@triptych/core';
import { check } from '@triptych/core/internal';
import { checkDataset } from '../dataset/check-dataset.js';
import type { Dataset, FaceName } from '../dataset/dataset.js';
import { blockParts } from './block-parts.js';
import { blockColor } from './palette.js';

/** The options of {@link toEntities}. */
export interface EntityOptions {
  /** One colour for all blocks. By default each block has its own. */
  color?: Color;
  /** The grid lines, or null for none. By default they are one pixel wide, in a dark shade of the block's colour. */
  edges?: Edges | null;
  /** Whether to include the faces that connectivity marks as interior. The default is false. */
  interior?: boolean;
}

/** The `userData` of an entity made from a block. */
export interface GridPart {
  /** The index in `dataset.blocks`. */
  block: number;
  /** Null where the block is a surface, a line or a point. */
  face: FaceName | null;
}

const GRID_LINE_SHADE = 0.35;
const LINE_WIDTH = 2;
const POINT_SIZE = 6;

function checkOptions(options: EntityOptions): void {
  const color = check.vector([3, 4], 0, 1);
  check.options<EntityOptions>({
    color,
    edges: check.nullable(check.options({ color, width: check.positive })),
    interior: check.boolean,
  })(options, 'toEntities options');
}

/**
 * Makes an entity for each face of each block. They share the block's `positions`, so a picked vertex is the index of
 * a node.
 */
export function toEntities(dataset: Dataset, options: EntityOptions = {}): RenderableEntity[] {
  checkDataset(dataset);
  checkOptions(options);
  return dataset.blocks.flatMap((block, index) => {
    const color = options.color ?? blockColor(index);
    const edges = {
      color: options.edges?.color ?? [0, 1, 2].map((channel) => color[channel] * GRID_LINE_SHADE),
      width: options.edges?.width ?? 1,
    };
    const styles = {
      quads: options.edges === null ? {} : { edges },
      lines: { lineWidth: LINE_WIDTH },
      points: { pointSize: POINT_SIZE },
    };
    return blockParts(block, options.interior ?? false)
      .filter(({ indices }) => indices.length > 0)
      .map(({ primitive, face, indices }) => {
        const name = face ? `block ${index + 1} ${face}` : `block ${index + 1}`;
        const userData: GridPart = { block: index, face };
        const { positions } = block;
        return new RenderableEntity({ primitive, positions, indices, color, name, userData, ...styles[primitive] });
      });
  });
}
