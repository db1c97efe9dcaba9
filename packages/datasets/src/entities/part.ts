import type { RenderableEntity } from '@triptych/core';
import { check, refuse } from '@triptych/core/internal';
import type { FaceName } from '../dataset/dataset.js';
import type { Piece, Source } from './geometry/piece.js';

/** The `userData` of an entity made from a dataset. */
export interface Part {
  readonly kind: 'surface' | 'outline' | 'corners' | 'sheet' | 'slice' | 'feature-edges';
  /** The index in `dataset.blocks`, or null if it comes from a mesh. */
  readonly block: number | null;
  /** The index in `dataset.meshes`, or null if it comes from a block. */
  readonly mesh: number | null;
  /** Which side of a volume block a surface is. 'holes' is the walls round its blanked cells. */
  readonly face: FaceName | 'holes' | null;
  /** The name of a surface's group in its mesh, or of its patch on its block. */
  readonly group: string | null;
}

/** A block or a mesh, with its place in the dataset. */
export interface Owner<Kind extends Source = Source> {
  readonly source: Kind;
  /** In `dataset.blocks` or in `dataset.meshes`. */
  readonly index: number;
}

/** What an entity was made from. */
export interface Origin {
  readonly owner: Owner;
  readonly piece: Piece;
}

/** Kept beside the entities, so that their `userData` stays plain and the user's to replace. */
export const origins = new WeakMap<RenderableEntity, Origin>();

/** Each of a dataset's blocks or meshes, with its index. */
export function ownersOf<Kind extends Source>(sources: readonly Kind[]): Owner<Kind>[] {
  return sources.map((source, index) => ({ source, index }));
}

/** Refuses what is not a whole number below `count`. */
export function checkIndex(index: number, name: string, count: number): void {
  check.whole(index, name);
  if (index >= count) refuse('out-of-range', `${name} is ${index}; it must be below ${count}`);
}
