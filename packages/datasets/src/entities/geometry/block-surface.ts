import {
  type Block,
  FACE_NAMES,
  type FaceName,
  type GridSize,
  nodeStrides,
  spannedAxes,
} from '../../dataset/dataset.js';
import { cellSize, cornerOffsets, hasBlanking, isLive, liveCells, quadOffsets, walk } from './block-cells.js';
import { type Piece, PieceBuilder } from './piece.js';

/** What shows of one side of a block. */
export interface FacePiece {
  /** 'holes' is the walls round blanked cells. Null where the block is a surface, a line or a point. */
  readonly face: FaceName | 'holes' | null;
  readonly piece: Piece;
}

/** The boundary of a volume's unblanked cells, without the faces that `hidden` names; or else the whole block. */
export function blockSurface(block: Block, hidden: (face: number) => boolean): FacePiece[] {
  const { size } = block;
  if (spannedAxes(size).length < 3) return [{ face: null, piece: blockSheet(block, size.indexOf(1), 0) }];
  const corners = cornerOffsets(size);
  const sides = FACE_NAMES.flatMap((face, side) => {
    if (hidden(side)) return [];
    const builder = new PieceBuilder();
    const quad = sideOffsets(block, side);
    walk(size, layerBeside(block, side), (node, cell) => {
      if (isLive(block, node, corners)) addAt(builder, cell, node, quad);
    });
    return { face, piece: builder.finish() };
  });
  return hasBlanking(block) ? [...sides, { face: 'holes', piece: holeWalls(block) }] : sides;
}

/** The layer of cells that lies along one of a volume's six sides. */
export function layerBeside({ size }: Block, side: number): Record<number, number> {
  return { [side >> 1]: side % 2 ? size[side >> 1] - 2 : 0 };
}

/** The corners of one of a cell's six sides, facing out. */
function sideOffsets({ size }: Block, side: number): number[] {
  const step = (side % 2) * nodeStrides(size)[side >> 1];
  return quadOffsets(size, side >> 1, side % 2 === 0).map((offset) => offset + step);
}

function addAt(builder: PieceBuilder, cell: number, node: number, offsets: readonly number[]): void {
  const corners = offsets.map((offset) => node + offset);
  builder.add(cell, corners);
}

/** The sides that unblanked cells turn to blanked ones. */
function holeWalls(block: Block): Piece {
  const cells = cellSize(block.size);
  const strides = nodeStrides(cells);
  const live = liveCells(block);
  const builder = new PieceBuilder();
  for (let side = 0; side < 6; side++) {
    const quad = sideOffsets(block, side);
    const [stride, count] = [strides[side >> 1], cells[side >> 1]];
    const [step, outermost] = side % 2 ? [stride, count - 1] : [-stride, 0];
    walk(block.size, {}, (node, cell) => {
      if (!live[cell] || live[cell + step] || Math.floor(cell / stride) % count === outermost) return;
      addAt(builder, cell, node, quad);
    });
  }
  return builder.finish();
}

/** Adds the quads, the segments or the point that are left once `layers` fixes some axes, unless they are blanked. */
function addLayer(builder: PieceBuilder, block: Block, layers: Record<number, number>): void {
  const free = spannedAxes(block.size).filter((axis) => !(axis in layers));
  const strides = nodeStrides(block.size);
  const offsets =
    free.length === 2 ? quadOffsets(block.size, 3 - free[0] - free[1]) : [0, ...free.map((axis) => strides[axis])];
  walk(block.size, layers, (node, cell) => {
    if (isLive(block, node, offsets)) addAt(builder, cell, node, offsets);
  });
}

/** The nodes whose index along `axis` is `layer`, joined into quads, or into lines where the block is a surface. */
export function blockSheet(block: Block, axis: number, layer: number): Piece {
  const builder = new PieceBuilder();
  addLayer(builder, block, { [axis]: layer });
  return builder.finish();
}

/** Every way to fix each of `axes` at its first or its last node. */
function extremes(size: GridSize, axes: number[]): Record<number, number>[] {
  if (!axes.length) return [{}];
  const [axis, ...rest] = axes;
  return extremes(size, rest).flatMap((layers) => [0, size[axis] - 1].map((layer) => ({ ...layers, [axis]: layer })));
}

/** The twelve edges of a volume, or the four of a surface. */
export function blockOutline(block: Block): Piece {
  const builder = new PieceBuilder();
  const axes = spannedAxes(block.size);
  for (const along of axes) {
    const across = axes.filter((axis) => axis !== along);
    for (const layers of extremes(block.size, across)) addLayer(builder, block, layers);
  }
  return builder.finish();
}

/** The eight corners of a volume, or the four of a surface. */
export function blockCorners(block: Block): Piece {
  const builder = new PieceBuilder();
  for (const layers of extremes(block.size, spannedAxes(block.size))) addLayer(builder, block, layers);
  return builder.finish();
}
