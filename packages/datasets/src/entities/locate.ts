import type { Hit } from '@triptych/core';
import { check } from '@triptych/core/internal';
import { cellSize, coordinatesOf } from './geometry/block-cells.js';
import { checkIndex, origins } from './part.js';

/** A place in a block. Everything counts from 0. */
export interface BlockLocation {
  readonly kind: 'block';
  /** The index in `dataset.blocks`. */
  readonly block: number;
  readonly node: readonly [i: number, j: number, k: number];
  /** A cell has the i, j and k of its first node. */
  readonly cell: readonly [i: number, j: number, k: number];
}

/** A place in a mesh. Everything counts from 0. */
export interface MeshLocation {
  readonly kind: 'mesh';
  /** The index in `dataset.meshes`. */
  readonly mesh: number;
  readonly point: number;
  /** Null in a point cloud. */
  readonly cell: number | null;
}

/**
 * Where in its dataset a pick lies. On a slice, the node or point is the nearer end of the edge that was cut.
 * Gives null for no hit, and for an entity that was not made from a dataset.
 */
export function locate(hit: Pick<Hit, 'entity' | 'primitive' | 'vertex'> | null): BlockLocation | MeshLocation | null {
  if (hit === null) return null;
  if (!hit?.entity) check.reject(hit, 'the hit to locate', 'what renderer.pick resolves to');
  const origin = origins.get(hit.entity);
  if (!origin) return null;
  const { source, index } = origin.owner;
  const { blend, cells, indices } = origin.piece;
  const { primitive, vertex } = hit;
  checkIndex(primitive, 'hit.primitive', cells.length || indices.length);
  checkIndex(vertex, 'hit.vertex', blend?.shares.length ?? source.positions.length / 3);
  const point = blend ? blend.ends[2 * vertex + Number(blend.shares[vertex] > 0.5)] : vertex;
  if ('cells' in source) return { kind: 'mesh', mesh: index, point, cell: cells[primitive] ?? null };
  const node = coordinatesOf(point, source.size);
  return { kind: 'block', block: index, node, cell: coordinatesOf(cells[primitive], cellSize(source.size)) };
}
