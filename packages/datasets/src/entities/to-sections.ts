import type { Numbers, RenderableEntity } from '@triptych/core';
import { check } from '@triptych/core/internal';
import { checkDataset } from '../dataset/check-dataset.js';
import type { Dataset } from '../dataset/dataset.js';
import { blockSheet } from './geometry/block-surface.js';
import { heightsAbove, slice } from './geometry/slice.js';
import { makeEntity, makeUnlessEmpty, type SurfaceStyle, surfaceChecks } from './make-entity.js';
import { checkIndex, ownersOf } from './part.js';

/** The options of {@link toSheet}. A sheet has edges by default. */
export interface SheetOptions extends SurfaceStyle {
  /** The index in `dataset.blocks`. Default: 0. */
  block?: number;
  axis: 'i' | 'j' | 'k';
  /** The layer of nodes along the axis, from 0. */
  index: number;
}

/** The options of {@link toSlice}. A slice has no edges by default. */
export interface SliceOptions extends SurfaceStyle {
  /** `[a, b, c, d]`, for `ax + by + cz + d = 0`, as in a scene's `clipPlanes`. */
  plane: Numbers;
}

const AXES = ['i', 'j', 'k'];

/** One layer of a block's nodes: quads, or a line across a block that is itself a surface. It is empty if all blanked. */
export function toSheet(dataset: Dataset, options: SheetOptions): RenderableEntity {
  checkDataset(dataset);
  const checks = { ...surfaceChecks(), block: check.whole, axis: check.oneOf(AXES), index: check.whole };
  check.options<SheetOptions>(checks, ['axis', 'index'])(options, 'toSheet options');
  const { block = 0, axis, index, color, edges = {} } = options;
  checkIndex(block, 'toSheet options.block', dataset.blocks.length);
  const source = dataset.blocks[block];
  checkIndex(index, 'toSheet options.index', source.size[AXES.indexOf(axis)]);
  const piece = blockSheet(source, AXES.indexOf(axis), index);
  const look = { label: `${axis} sheet`, color, edges };
  return makeEntity({ owner: { source, index: block }, piece }, { kind: 'sheet' }, look);
}

/**
 * What a plane cuts from each block and mesh: a polygon from each solid cell, and lines from surfaces. Clip planes
 * leave these entities alone, so a slice can close the cut that its own plane makes.
 */
export function toSlice(dataset: Dataset, options: SliceOptions): RenderableEntity[] {
  checkDataset(dataset);
  check.options<SliceOptions>({ ...surfaceChecks(), plane: checkPlane }, ['plane'])(options, 'toSlice options');
  const { plane, color, edges } = options;
  const owners = [...ownersOf(dataset.blocks), ...ownersOf(dataset.meshes)];
  let heights = owners.map(({ source }) => heightsAbove(source, [...plane]));
  // A face in the plane is made by the cell below it, and the dataset's lowest faces have none.
  if (!heights.some((each) => each.some((height) => height < 0))) {
    heights = heights.map((each) => each.map((height) => -height));
  }
  return owners.flatMap((owner, at) =>
    slice(owner.source, heights[at]).flatMap((piece) =>
      makeUnlessEmpty({ owner, piece }, { kind: 'slice' }, { label: 'slice', color, edges, clip: false }),
    ),
  );
}

function checkPlane(value: unknown, name: string): void {
  check.vector([4])(value, name);
  const [a, b, c] = value as Numbers;
  if (!a && !b && !c) check.reject(value, name, 'a plane whose a, b and c are not all 0');
}
