// Small questions about the blocks and meshes of a dataset.
import type { Vector } from '@triptych/core';
import type { Block, Dataset, Mesh } from '@triptych/datasets';
import { cellSize, cellStart, cellType, coordinatesOf, dimensionsOf, sourcesOf } from '@triptych/datasets/internal';

/** Finding a mesh's dimensions reads all its cells. */
const volumes = new WeakMap<Block | Mesh, boolean>();

/** Whether a block or a mesh has solid cells. */
export function isVolume(source: Block | Mesh): boolean {
  const found = volumes.get(source) ?? dimensionsOf(source).has(3);
  volumes.set(source, found);
  return found;
}

/** The node in the middle of a block's or mesh's list, where its name is shown. */
export function middleOf(source: Block | Mesh): Vector {
  const [ni, nj, nk] = 'size' in source ? source.size : [source.positions.length / 3, 1, 1];
  const node = (ni >> 1) + ni * ((nj >> 1) + nj * (nk >> 1));
  const [x = 0, y = 0, z = 0] = source.positions.subarray(3 * node, 3 * node + 3);
  return [x, y, z];
}

/** The i, j and k of a block's cell, from 0. */
export function cellIndices({ size }: Block, cell: number): Vector {
  return coordinatesOf(cell, cellSize(size));
}

/** A dataset of one cell of another. It is empty if there is no such cell. */
export function cellOf(dataset: Dataset, sourceIndex: number, cell: number): Dataset {
  const empty: Dataset = { ...dataset, blocks: [], meshes: [] };
  const source = sourcesOf(dataset).at(sourceIndex);
  if (!source) return empty;
  if ('size' in source) {
    const [ni, nj] = source.size;
    const [i, j, k] = cellIndices(source, cell);
    if (k >= cellSize(source.size)[2]) return empty;
    const [di, dj, dk] = source.size.map((nodes) => (nodes > 1 ? [0, 1] : [0]));
    const nodes = dk.flatMap((c) => dj.flatMap((b) => di.map((a) => i + a + ni * (j + b + nj * (k + c)))));
    const positions = Float64Array.from(
      nodes.flatMap((node) => [...source.positions.subarray(3 * node, 3 * node + 3)]),
    );
    return { ...empty, blocks: [{ size: [di.length, dj.length, dk.length], positions, fields: [] }] };
  }
  const { count, connectivity } = source.cells;
  if (cell >= count) return empty;
  const [start, end] = [cell, cell + 1].map((at) => cellStart(source.cells, at));
  const cells = {
    count: 1,
    types: cellType(source.cells, cell),
    offsets: end - start,
    connectivity: connectivity.slice(start, end),
  };
  return { ...empty, meshes: [{ name: source.name, positions: source.positions, cells, groups: [], fields: [] }] };
}
