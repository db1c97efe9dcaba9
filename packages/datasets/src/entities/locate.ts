import type { Hit } from '@triptych/core';
import { check } from '@triptych/core/internal';
import { cellSize, coordinatesOf } from '../cells/block-cells.js';
import { checkIndex } from '../support/checks.js';
import { origins } from './origin.js';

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
 * Where in its dataset a pick lies. The node or point is the nearer end of an edge that was cut, or a near corner.
 * Gives null for no hit, and for an entity that was not made from a dataset.
 *
 * On a streamline or an arrow, it is the corner of the cell that weighs most there.
 */
export function locate(hit: Pick<Hit, 'entity' | 'primitive' | 'vertex'> | null): BlockLocation | MeshLocation | null {
  if (hit === null) return null;
  if (!hit?.entity) check.reject(hit, 'the hit to locate', 'what renderer.pick resolves to');
  const origin = origins.get(hit.entity);
  if (!origin) return null;
  checkIndex(hit.primitive, 'hit.primitive', origin.primitives);
  checkIndex(hit.vertex, 'hit.vertex', origin.vertices);
  const { source, point, cell } = origin.trace(hit.primitive, hit.vertex);
  const { blocks } = origin.dataset;
  if (source >= blocks.length) return { kind: 'mesh', mesh: source - blocks.length, point, cell };
  const { size } = blocks[source];
  return {
    kind: 'block',
    block: source,
    node: coordinatesOf(point, size),
    cell: coordinatesOf(cell ?? 0, cellSize(size)),
  };
}
