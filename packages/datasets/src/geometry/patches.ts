import { cellSize, isLive } from '../cells/block-cells.js';
import {
  type Block,
  FACE_NAMES,
  type FaceName,
  nodeStrides,
  type Patch,
  patchSide,
  spannedAxes,
} from '../dataset/dataset.js';
import type { FacePiece } from './block-surface.js';
import { type Piece, PieceBuilder } from './piece.js';

/** What shows of a patch, or of the rest of a face. */
export interface PatchPiece extends FacePiece {
  readonly patch?: Patch;
}

/** Divides a volume's faces among its patches. The patches of a surface are lines along its sides. */
export function splitByPatches(block: Block, faces: readonly FacePiece[]): readonly PatchPiece[] {
  const { size, patches = [] } = block;
  const dimensions = spannedAxes(size).length;
  const on = (side: number) => patches.filter((patch) => patchSide(size, patch) === side);
  if (dimensions === 2) {
    const lines = FACE_NAMES.flatMap((face, side) =>
      on(side).map((patch) => ({ face, patch, piece: patchLine(block, patch) })),
    );
    return [...faces, ...lines];
  }
  return faces.flatMap((each) => {
    const side = FACE_NAMES.indexOf(each.face as FaceName);
    const found = side < 0 ? [] : on(side);
    return found.length ? splitFace(block, each, side, found) : each;
  });
}

/** Where patches overlap, the last has the cell. */
function splitFace(block: Block, { face, piece }: FacePiece, side: number, patches: readonly Patch[]): PatchPiece[] {
  const counts = cellSize(block.size);
  const strides = nodeStrides(counts);
  const [u, v] = [((side >> 1) + 1) % 3, ((side >> 1) + 2) % 3];
  // For each cell of the face, its patch from 1, or 0.
  const owners = new Uint32Array(counts[u] * counts[v]);
  for (const [index, { first, last }] of patches.entries()) {
    for (let row = first[v]; row < last[v]; row++) {
      owners.fill(index + 1, row * counts[u] + first[u], row * counts[u] + last[u]);
    }
  }
  const builders = Array.from({ length: patches.length + 1 }, () => new PieceBuilder());
  const along = (cell: number, axis: number) => Math.floor(cell / strides[axis]) % counts[axis];
  for (const [quad, cell] of piece.cells.entries()) {
    const owner = owners[along(cell, v) * counts[u] + along(cell, u)];
    builders[owner].add(cell, piece.indices.subarray(4 * quad, 4 * quad + 4));
  }
  return builders.map((builder, index) => ({ face, patch: patches[index - 1], piece: builder.finish() }));
}

function patchLine(block: Block, { first, last }: Patch): Piece {
  const counts = cellSize(block.size);
  const [nodeSteps, cellSteps] = [nodeStrides(block.size), nodeStrides(counts)];
  const axis = first.findIndex((index, each) => index < last[each]);
  let node = first.reduce((sum, index, each) => sum + index * nodeSteps[each], 0);
  let cell = first.reduce((sum, index, each) => sum + Math.min(index, counts[each] - 1) * cellSteps[each], 0);
  const builder = new PieceBuilder();
  for (let at = first[axis]; at < last[axis]; at++, node += nodeSteps[axis], cell += cellSteps[axis]) {
    if (isLive(block, cell, node, [0, nodeSteps[axis]])) builder.add(cell, [node, node + nodeSteps[axis]]);
  }
  return builder.finish();
}
