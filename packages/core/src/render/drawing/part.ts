import type { Gpu } from '../../device/gpu.js';
import { isPerPrimitive } from '../../scene/arrays.js';
import type { ArrayName, Entity, EntityState } from '../../scene/entity-options.js';
import type { Numbers } from '../../support/checks.js';
import type { ItemSet } from '../geometry/item-set.js';
import type { Look, Shape } from '../geometry/look.js';
import { forEachRun, type Mesh, meshesOf } from '../geometry/mesh.js';
import { Page, type Piece } from '../geometry/page.js';
import { isSmall, type Pool } from '../geometry/pool.js';
import { BITS, type VertexSource } from '../geometry/streams.js';
import { IDENTITY } from '../geometry/transforms.js';
import { Binding } from './binding.js';
import { partValues } from './uniforms.js';
import { TRAITS } from './variants.js';

/** Where a scene's parts keep their vertices. */
export interface Storage {
  readonly gpu: Gpu;
  readonly pools: Readonly<Record<Shape, Pool>>;
  /** The pages with something to upload. */
  readonly stalePages: Set<Page>;
}

/** The streams that depend on the positions. */
export const SHAPE_STREAMS = BITS.position | BITS.low | BITS.normal | BITS.anchor | BITS.stroke;

/** The streams that depend on the colours. */
export const COLOR_STREAMS = BITS.color | BITS.material;

/** The streams that depend on each array but the indices. */
const REACH: Partial<Record<ArrayName, number>> = {
  positions: SHAPE_STREAMS,
  normals: BITS.normal,
  colors: COLOR_STREAMS,
};

let serials = 0;

/**
 * An entity's primitives, or its edges, on the GPU. A small part is baked into a page that it shares, with its
 * transform and colour applied. A large one has pages of its own, and keeps those two in a uniform block.
 */
export class Part implements VertexSource {
  readonly entity: Entity;
  readonly baked: boolean;
  readonly block: Binding | null = null;
  state: EntityState;
  look: Look;
  traits = 0;
  pieces: readonly Piece[] = [];
  /** Tells in which order baked parts lie in their pool. */
  serial = 0;
  readonly #storage: Storage;
  readonly #meshes: readonly Mesh[];
  #translucent = false;
  #placedTranslucent = false;
  /** The eye that the block was last written for; undefined for any eye; null if it is out of date. */
  #blockEye: Numbers | undefined | null = null;

  constructor(storage: Storage, entity: Entity, state: EntityState, look: Look, shares = true) {
    this.#storage = storage;
    this.entity = entity;
    this.state = state;
    this.look = look;
    this.#meshes = meshesOf(look);
    this.baked = shares && this.#meshes.every(isSmall);
    if (!this.baked) this.block = new Binding(storage.gpu, 1);
    this.#findTraits(true);
    this.place();
  }

  get baking(): Numbers {
    return (this.baked && this.state.transform) || IDENTITY;
  }

  get collapsed(): boolean {
    return this.baked && !this.state.visible;
  }

  /** Whether it lies among opaque parts and is translucent, or the other way round. */
  get astray(): boolean {
    return this.#translucent !== this.#placedTranslucent;
  }

  /** Finds room for the meshes: at first, and after their pool was cleared. */
  place(): void {
    const { gpu, pools, stalePages } = this.#storage;
    this.serial = serials++;
    this.#placedTranslucent = this.#translucent;
    this.pieces = this.#meshes.map((mesh) => {
      const home = this.baked ? pools[this.look.shape] : new Page(gpu, mesh.vertices.length, mesh.indices.length);
      const piece = home.add(this, mesh, +this.#translucent);
      stalePages.add(piece.page);
      return piece;
    });
  }

  /** Takes new options that leave the meshes as they are. `streams` are those that the change reaches. */
  update(state: EntityState, look: Look, streams: number): void {
    this.state = state;
    this.look = look;
    this.#blockEye = null;
    for (const piece of streams ? this.pieces : []) this.#invalidate(piece, streams);
    this.#findTraits(!!(streams & BITS.color));
  }

  /** Takes vertices or colours that were written in place. */
  edit(array: ArrayName, edited: ItemSet): void {
    if (array === 'colors' && !this.look.varied) return;
    const streams = REACH[array] ?? BITS.lookup;
    for (const piece of this.pieces) {
      const { mesh } = piece;
      const items = isPerPrimitive(this.state, array) ? mesh.primitives : mesh.vertices;
      // A polygon can reach over several meshes, which all take its normal.
      if (this.state.primitive === 'polygon') this.#invalidate(piece, streams);
      else forEachRun(mesh, items, edited, (from, to) => this.#invalidate(piece, streams, from, to));
    }
    this.#findTraits(array === 'colors');
  }

  /** Brings the uniform block up to date, for the precise variant if `eye` is given. */
  prepare(eye: Numbers | undefined): void {
    const wanted = this.state.transform ? eye : undefined;
    if (this.#blockEye !== wanted) this.block?.write(partValues(this, wanted));
    this.#blockEye = wanted;
  }

  destroy(): void {
    this.block?.destroy();
    for (const piece of this.pieces) {
      this.#storage.stalePages.add(piece.page);
      if (this.baked) this.#storage.pools[this.look.shape].remove(piece);
      else piece.page.destroy();
    }
  }

  #invalidate(piece: Piece, streams: number, from?: number, to?: number): void {
    piece.page.invalidate(piece, streams, from, to);
    this.#storage.stalePages.add(piece.page);
  }

  #findTraits(colorsChanged: boolean): void {
    const { state, look, baked } = this;
    if (colorsChanged) this.#translucent = this.#hasTranslucentCorner();
    this.traits =
      (look.shape === 'lines' ? TRAITS.LINES : 0) |
      (look.shape === 'points' ? TRAITS.POINTS | (state.pointShape === 'round' ? TRAITS.ROUND : 0) : 0) |
      (look.lit ? TRAITS.LIT : 0) |
      // A highlight on a field must not take the field's colour, so it is added after the look-up.
      (look.lit && (state.shadeModel === 'phong' || (look.field && state.material)) ? TRAITS.PHONG : 0) |
      (look.field ? TRAITS.FIELD : look.skin ? TRAITS.TEXTURED : 0) |
      (look.shape === 'lines' && state.dash ? TRAITS.DASHED : 0) |
      (look.shape === 'faces' && state.style === 'hidden-line' ? TRAITS.UNSEEN : 0) |
      (look.lit && state.material ? TRAITS.MATERIAL : 0) |
      (look.lit && look.flat ? TRAITS.ANCHORED : 0) |
      (baked || look.varied ? TRAITS.STREAMED : 0) |
      (!baked && state.transform ? TRAITS.TRANSFORMED : 0) |
      (state.clip ? TRAITS.CLIPPED : 0) |
      (this.#translucent ? TRAITS.TRANSLUCENT : 0) |
      (state.depthTest === 'always' ? TRAITS.ALWAYS : 0);
  }

  #hasTranslucentCorner(): boolean {
    const { look } = this;
    if (!look.hasAlphas) return look.diffuse(0, 0) >>> 24 < 255;
    return this.#meshes.some(({ vertices, primitives }) =>
      vertices.some((vertex, i) => look.diffuse(vertex, look.welded ? 0 : primitives[i]) >>> 24 < 255),
    );
  }
}
