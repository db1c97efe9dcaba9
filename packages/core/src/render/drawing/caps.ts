import type { Gpu } from '../../device/gpu.js';
import { emptyBounds, includeBox, localBoundsOf } from '../../scene/bounds.js';
import { ENTITY_DEFAULTS, type EntityState } from '../../scene/entity-options.js';
import type { Numbers } from '../../support/checks.js';
import { cross, dot, magnitude, moved, unit } from '../../support/vectors.js';
import { Look } from '../geometry/look.js';
import { Batch } from './batch.js';
import { Part, type Storage } from './part.js';
import { TRAITS } from './variants.js';

const SQUARE = [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0];

/** A square on a plane that covers the plane's way through a solid, as an entity; null if the plane misses it. */
function squareOn(plane: Numbers, { entity, state }: Part): EntityState | null {
  const box = emptyBounds();
  includeBox(box, localBoundsOf(entity), state.transform);
  const half = moved([0, 0, 0], moved(box.slice(3), box, -1), 0.5);
  const [center, normal, radius] = [moved(box, half, 1), unit(plane), magnitude(half)];
  const height = (dot(plane, center) + plane[3]) / magnitude(plane);
  if (!(Math.abs(height) < radius)) return null;
  const across = unit(cross(normal, Math.abs(normal[0]) < 0.5 ? [1, 0, 0] : [0, 1, 0]));
  const axes = [across, cross(normal, across), normal].flatMap((axis) => [...moved([0, 0, 0], axis, radius), 0]);
  return {
    ...ENTITY_DEFAULTS,
    primitive: 'quads',
    positions: SQUARE,
    transform: [...axes, ...moved(center, normal, -height), 1],
    color: [...(state.cap?.color ?? state.color)].slice(0, 3),
    lighting: state.lighting,
  };
}

/**
 * The caps of one closed surface. A point of a clip plane is inside the solid where an odd number of the faces that the
 * plane leaves lie on its line of sight, so the stencil counts them, and a square on the plane is drawn through it.
 */
export class Caps {
  readonly solid: Part;
  /** The solid's faces, without their looks. */
  readonly faces: Batch[];
  readonly #storage: Storage;
  readonly #squares: { readonly part: Part; readonly batch: Batch }[] = [];

  constructor(storage: Storage, solid: Part) {
    this.#storage = storage;
    this.solid = solid;
    this.faces = solid.pieces.map((piece) => {
      const batch = new Batch(piece.page, solid);
      batch.add(piece, solid.traits & (TRAITS.TRANSFORMED | TRAITS.CLIPPED));
      return batch;
    });
  }

  /** The square for the clip plane at `index`, if that may cut the solid. */
  squareFor(plane: Numbers, index: number): Batch | undefined {
    const state = squareOn(plane, this.solid);
    if (!state) return undefined;
    const look = new Look(state);
    let square = this.#squares[index];
    if (!square) {
      const part = new Part(this.#storage, this.solid.entity, state, look, false);
      const [piece] = part.pieces;
      square = this.#squares[index] = { part, batch: new Batch(piece.page, part) };
      square.batch.add(piece, part.traits);
      piece.page.settle();
    }
    const before = square.part.state;
    if (`${[before.transform, before.color]}` !== `${[state.transform, state.color]}`)
      square.part.update(state, look, 0);
    return square.batch;
  }

  destroy(gpu: Gpu): void {
    for (const batch of this.faces) batch.destroy(gpu);
    this.#squares.forEach(({ part, batch }) => {
      batch.destroy(gpu);
      part.destroy();
    });
  }
}
