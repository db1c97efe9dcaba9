// Small questions about the blocks and meshes of a dataset.
import type { Vector } from '@triptych/core';
import type { Block, Dataset, Mesh } from '@triptych/datasets';

/** VTK's numbers for the cells that have no volume. */
const FLAT_CELLS = new Set([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 21, 22, 23, 28, 30, 34, 35, 36, 68, 69, 70, 75, 76, 77]);

const volumes = new WeakMap<object, boolean>();

/** The blocks, and then the meshes. */
export function sourcesIn({ blocks, meshes }: Dataset): (Block | Mesh)[] {
  return [...blocks, ...meshes];
}

/** Whether a block or a mesh has solid cells. */
export function isVolume(source: Block | Mesh): boolean {
  if ('size' in source) return source.size.every((nodes) => nodes > 1);
  const { types, count } = source.cells;
  if (typeof types === 'number') return count > 0 && !FLAT_CELLS.has(types);
  const found = volumes.get(types) ?? types.some((type, at) => type !== types[at - 1] && !FLAT_CELLS.has(type));
  volumes.set(types, found);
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
  const [ci, cj] = size.map((nodes) => Math.max(nodes - 1, 1));
  return [cell % ci, Math.floor(cell / ci) % cj, Math.floor(cell / (ci * cj))];
}

/** A dataset of one cell of another. It is empty if there is no such cell. */
export function cellOf(dataset: Dataset, sourceIndex: number, cell: number): Dataset {
  const empty: Dataset = { ...dataset, blocks: [], meshes: [] };
  const source = sourcesIn(dataset).at(sourceIndex);
  if (!source) return empty;
  if ('size' in source) {
    const [ni, nj, nk] = source.size;
    const [i, j, k] = cellIndices(source, cell);
    if (k >= Math.max(nk - 1, 1)) return empty;
    const [di, dj, dk] = source.size.map((nodes) => (nodes > 1 ? [0, 1] : [0]));
    const nodes = dk.flatMap((c) => dj.flatMap((b) => di.map((a) => i + a + ni * (j + b + nj * (k + c)))));
    const positions = Float64Array.from(
      nodes.flatMap((node) => [...source.positions.subarray(3 * node, 3 * node + 3)]),
    );
    return { ...empty, blocks: [{ size: [di.length, dj.length, dk.length], positions, fields: [] }] };
  }
  const { count, types, offsets, connectivity } = source.cells;
  if (cell >= count) return empty;
  const [start, end] = [cell, cell + 1].map((at) => (typeof offsets === 'number' ? offsets * at : offsets[at]));
  const cells = {
    count: 1,
    types: typeof types === 'number' ? types : types[cell],
    offsets: end - start,
    connectivity: connectivity.slice(start, end),
  };
  return { ...empty, meshes: [{ name: source.name, positions: source.positions, cells, groups: [], fields: [] }] };
}
