import type { Edit } from '../../scene/changes.js';
import type { ArrayName, Entity, EntityState } from '../../scene/entity-options.js';
import { hasField, strokeOf } from '../../scene/style.js';
import { ItemSet } from '../geometry/item-set.js';
import { Look } from '../geometry/look.js';
import { edgesOf, outlineOf } from '../geometry/outline.js';
import { MOST_SHARED_INDICES } from '../geometry/pool.js';
import { BITS } from '../geometry/streams.js';
import { IDENTITY, turnsDifferently } from '../geometry/transforms.js';
import { COLOR_STREAMS, Part, SHAPE_STREAMS, type Storage } from './part.js';

/** The streams whose contents differ between two states with the same meshes. */
function streamsReached(a: EntityState, b: EntityState, baked: boolean): number {
  let streams = 0;
  if (a.positions !== b.positions) streams |= SHAPE_STREAMS;
  if (a.normals !== b.normals) streams |= BITS.normal;
  if (a.color !== b.color || a.colors !== b.colors || a.material !== b.material || a.opacity !== b.opacity) {
    streams |= COLOR_STREAMS;
  }
  if (a.lineWidth !== b.lineWidth || a.pointSize !== b.pointSize || a.pointShape !== b.pointShape)
    streams |= BITS.stroke;
  if (
    a.scalars !== b.scalars ||
    a.textureCoordinates !== b.textureCoordinates ||
    a.dash !== b.dash ||
    a.texture !== b.texture
  ) {
    streams |= BITS.lookup;
  }
  if (
    a.lighting !== b.lighting ||
    a.shadeModel !== b.shadeModel ||
    a.colorSchema !== b.colorSchema ||
    hasField(a) !== hasField(b)
  ) {
    streams |= COLOR_STREAMS | BITS.normal | BITS.anchor | BITS.lookup;
  }
  if (baked && a.visible !== b.visible) streams |= BITS.indices;
  if (baked && a.transform !== b.transform) {
    const turned = turnsDifferently(a.transform ?? IDENTITY, b.transform ?? IDENTITY);
    streams |= turned ? SHAPE_STREAMS : BITS.position | BITS.low;
  }
  return streams;
}

/** 0 without strokes, 1 for thin ones, and 2 for those that are joined. Each has other meshes. */
function strokeClassOf(state: EntityState): number {
  return state.primitive === 'points' ? 1 : Math.min(Math.ceil(strokeOf(state) / 2), 2);
}

/** One entity on one device. It turns each change into the least work that keeps its parts right. */
export class Resident {
  readonly entity: Entity;
  /** The entity's primitives, then its edges if it has any. */
  parts: readonly Part[] = [];
  /** Whether it waits in its scene's queue. */
  queued = false;
  readonly #storage: Storage;
  #state: EntityState;
  #edits: Map<ArrayName, ItemSet> | null = null;
  #outdated = true;

  constructor(storage: Storage, entity: Entity) {
    this.#storage = storage;
    this.entity = entity;
    this.#state = entity.placed;
  }

  /** Notes an edit for the next {@link refresh}. With none, nothing that was built can be trusted. */
  note(edit?: Edit): void {
    if (!edit || edit.array === 'indices') {
      this.#outdated = true;
      return;
    }
    this.#edits ??= new Map();
    const edited = this.#edits.get(edit.array) ?? new ItemSet();
    this.#edits.set(edit.array, edited);
    edited.add(edit.first, edit.count);
  }

  /** Catches up with the entity. Returns whether the draws that it is in must be listed again. */
  refresh(): boolean {
    const before = this.#state;
    const state = this.entity.placed;
    const [main, edges] = this.parts;
    // How a concave polygon is cut into triangles depends on its positions.
    const recut = state.polygons && (before.positions !== state.positions || this.#edits?.has('positions'));
    const sameJoins =
      main &&
      !this.#outdated &&
      !recut &&
      before.primitive === state.primitive &&
      before.indices === state.indices &&
      before.polygons === state.polygons;
    // Moving and hiding are the commonest changes, and leave the look as it is.
    const sameLook =
      sameJoins && !this.#edits && before.colorMap === state.colorMap && !streamsReached(before, state, false);
    const look = sameLook ? main.look : new Look(state);
    const sameMeshes =
      sameJoins &&
      strokeClassOf(before) === strokeClassOf(state) &&
      (sameLook || (main.look.welded === look.welded && main.look.assembly.elements === look.assembly.elements));
    this.#state = state;
    if (!sameMeshes) return this.#rebuild(look);

    let relist =
      before.layer !== state.layer ||
      before.style !== state.style ||
      before.depthOffset !== state.depthOffset ||
      !before.cap !== !state.cap;
    relist = this.#update(main, state, look) || relist;
    if (edges) {
      const outline = edgesOf(state, edges.state.indices as Uint32Array);
      relist = this.#update(edges, outline, new Look(outline)) || relist;
    }
    this.#edits = null;
    return relist;
  }

  destroy(): void {
    for (const part of this.parts) part.destroy();
    this.parts = [];
  }

  #update(part: Part, state: EntityState, look: Look): boolean {
    const { traits } = part;
    const { skin } = part.look;
    part.update(state, look, streamsReached(part.state, state, part.baked));
    this.#edits?.forEach((edited, array) => void part.edit(array, edited));
    return part.traits !== traits || look.skin !== skin;
  }

  #rebuild(look: Look): true {
    const { entity } = this;
    const state = this.#state;
    this.destroy();
    this.#edits = null;
    this.#outdated = true;
    // A large entity costs nothing until it is first shown.
    if (!state.visible && look.assembly.elements > 2 * MOST_SHARED_INDICES) return true;
    this.parts = [new Part(this.#storage, entity, state, look)];
    if (strokeOf(state) && look.shape === 'faces') {
      const outline = edgesOf(state, outlineOf(look.assembly));
      this.parts = [...this.parts, new Part(this.#storage, entity, outline, new Look(outline))];
    }
    this.#outdated = false;
    return true;
  }
}
