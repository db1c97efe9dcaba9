import { type Block, type Field, type GridSize, nodeCount, type Reals } from '@triptych/datasets/internal';
import { allocate } from '../input/allocate.js';
import { joinFields, widestKind } from '../mesh/join.js';
import { unreadBlock } from '../request/request.js';
import { duplicatesOf } from '../vtk/ghosts.js';
import type { GridPiece } from './pieces.js';

const AXES = [0, 1, 2];

const sizeOf = (along: (axis: number) => number): GridSize => [along(0), along(1), along(2)];
const countsOf = (size: GridSize, location: Field['location']) =>
  location === 'point' ? size : sizeOf((axis) => Math.max(1, size[axis] - 1));

/** The pieces of a structured grid, as one block. Where they leave gaps, the cells are hidden. */
export function joinGrids(pieces: readonly GridPiece[], checkNodes: (nodes: number) => void): Block {
  const [{ corner: _, ...only }] = pieces;
  if (pieces.length === 1) return only;
  const low = AXES.map((axis) => pieces.reduce((least, { corner }) => Math.min(least, corner[axis]), Infinity));
  const size = sizeOf((axis) =>
    pieces.reduce((most, each) => Math.max(most, each.corner[axis] + each.size[axis] - low[axis]), 0),
  );
  if (!only.positions.length) return unreadBlock(size);
  checkNodes(nodeCount(size));

  /** Visits each row of a piece's points or cells, with its first index in the piece and in the whole, and its length. */
  function forEachRow(
    piece: GridPiece,
    location: Field['location'],
    visit: (from: number, to: number, length: number) => void,
  ) {
    // A piece that is flat where the whole is not has none of the whole's cells.
    if (location === 'cell' && AXES.some((axis) => piece.size[axis] === 1 && size[axis] > 1)) return;
    const [[ni, nj, nk], [wi, wj]] = [countsOf(piece.size, location), countsOf(size, location)];
    const [i0, j0, k0] = AXES.map((axis) => piece.corner[axis] - low[axis]);
    for (let k = 0; k < nk; k++) {
      for (let j = 0; j < nj; j++) visit(ni * (j + nj * k), i0 + wi * (j0 + j + wj * (k0 + k)), ni);
    }
  }

  /** A ghost only fills a place that no piece has filled. */
  function place(piece: GridPiece, { location, components, values }: Omit<Field, 'name'>, whole: Reals): void {
    const ghosts = duplicatesOf(piece.fields, location);
    forEachRow(piece, location, (from, to, length) => {
      const row = values.subarray(components * from, components * (from + length));
      if (!ghosts) return whole.set(row, components * to);
      for (let at = 0, target = components * to; at < row.length; at++, target++) {
        if (!ghosts[from + Math.floor(at / components)] || Number.isNaN(whole[target])) whole[target] = row[at];
      }
    });
  }

  const counts = { point: nodeCount(size), cell: nodeCount(countsOf(size, 'cell')) };
  const positions = allocate<Reals>(widestKind(pieces.map((piece) => piece.positions)), 3 * counts.point).fill(
    Number.NaN,
  );
  const gaps = allocate(Uint8Array, counts.cell).fill(1);
  for (const piece of pieces) {
    place(piece, { location: 'point', components: 3, values: piece.positions }, positions);
    forEachRow(piece, 'cell', (_, to, length) => gaps.fill(0, to, to + length));
  }
  const fields = joinFields(pieces, counts, (index, field, whole) => place(pieces[index], field, whole));
  if (!gaps.includes(1)) return { size, positions, fields };
  // A node in a gap is put on one that exists, so that it widens no bounds.
  const iblank = allocate(Int32Array, counts.point).map((_, node) => Number(!Number.isNaN(positions[3 * node])));
  for (let node = 0; node < iblank.length; node++)
    if (!iblank[node]) positions.set(only.positions.subarray(0, 3), 3 * node);
  return { size, positions, fields, iblank, hiddenCells: gaps };
}
