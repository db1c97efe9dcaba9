import type { RenderableEntity } from '@triptych/core';
import { check } from '@triptych/core/internal';
import { checkDataset } from '../dataset/check-dataset.js';
import type { Dataset, Mesh } from '../dataset/dataset.js';
import { blockSurface } from './geometry/block-surface.js';
import { hasSolids } from './geometry/cell-shapes.js';
import { meshSurface } from './geometry/mesh-surface.js';
import { splitByPatches } from './geometry/patches.js';
import { sharedFaces } from './geometry/shared-faces.js';
import { makeUnlessEmpty, type SurfaceStyle, surfaceChecks } from './make-entity.js';
import { type Owner, ownersOf } from './part.js';

/** The options of {@link toEntities}. Blocks and volume meshes have edges by default, and surface meshes none. */
export interface ExteriorOptions extends SurfaceStyle {
  /** Whether to include the faces that only join two blocks. Default: false. */
  interior?: boolean;
}

/**
 * What a dataset looks like from outside: an entity for each face and patch of each block, and for the faces, the lines
 * and the points of each group of each mesh. They share the `positions` of their block or mesh.
 */
export function toEntities(dataset: Dataset, options: ExteriorOptions = {}): RenderableEntity[] {
  checkDataset(dataset);
  check.options<ExteriorOptions>({ ...surfaceChecks(), interior: check.boolean })(options, 'toEntities options');
  const { color, edges = {}, interior } = options;
  const hidden = interior ? new Set() : sharedFaces(dataset.blocks);
  // A boundary has one colour on every block.
  const hues = new Map<string, number>();
  const hueOf = (name: string) => hues.get(name) ?? hues.set(name, dataset.blocks.length + hues.size).get(name);
  const ofBlocks = ownersOf(dataset.blocks).flatMap((owner) => {
    const faces = blockSurface(owner.source, (side) => hidden.has(6 * owner.index + side));
    return splitByPatches(owner.source, faces).flatMap(({ face, patch, piece }) => {
      if (patch?.interior && !interior) return [];
      const look = { label: patch?.name ?? face, hue: patch && hueOf(patch.name), color, edges };
      return makeUnlessEmpty({ owner, piece }, { kind: 'surface', face, group: patch?.name ?? null }, look);
    });
  });
  return [...ofBlocks, ...ownersOf(dataset.meshes).flatMap((owner) => meshEntities(owner, options))];
}

function meshEntities(owner: Owner<Mesh>, options: SurfaceStyle): RenderableEntity[] {
  const { color, edges = hasSolids(owner.source) ? {} : null } = options;
  const hues = new Map<string | null, number>();
  return meshSurface(owner.source).flatMap(({ group, piece }) => {
    if (!hues.has(group)) hues.set(group, owner.index + hues.size);
    const label = group === owner.source.name ? null : group;
    return makeUnlessEmpty({ owner, piece }, { kind: 'surface', group }, { label, hue: hues.get(group), color, edges });
  });
}
