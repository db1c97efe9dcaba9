// A point of a clip plane is inside a solid where an odd number of the faces that the plane leaves lie on its line of
// sight. So the stencil counts them, and a square on the plane is drawn through it.
import type { Bounds } from '../../scene/bounds.js';
import { ENTITY_DEFAULTS, type EntityState } from '../../scene/entity-options.js';
import { Extent } from '../../scene/extent.js';
import type { Numbers } from '../../support/checks.js';
import { add, cross, dot, magnitude, moved, scale, subtract, unit } from '../../support/vectors.js';
import { planOf } from '../plan/plan.js';
import * as TRAITS from '../plan/traits.js';
import { Batch } from './batch.js';
import { GpuFigure } from './gpu-figure.js';
import type { SceneStores } from './scene-stores.js';

const SQUARE = /* @__PURE__ */ Float32Array.of(-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0);

/** What places a solid's faces, without their looks. */
const PLACING = TRAITS.TRANSFORMED | TRAITS.DOUBLES | TRAITS.CLIPPED | TRAITS.SHADED;

/** A square on a plane that covers the plane's way through a box; null if the plane misses it. */
function squareOn(plane: Numbers, box: Bounds): EntityState | null {
  const half = scale(subtract(box.slice(3), box), 0.5);
  const [center, normal, radius] = [add(box, half), unit(plane), magnitude(half)];
  const height = (dot(plane, center) + plane[3]) / magnitude(plane);
  if (!(Math.abs(height) < radius)) return null;
  const across = unit(cross(normal, Math.abs(normal[0]) < 0.5 ? [1, 0, 0] : [0, 1, 0]));
  const axes = [across, cross(normal, across), normal].flatMap((axis) => [...scale(axis, radius), 0]);
  const transform = [...axes, ...moved(center, normal, -height), 1];
  return { ...ENTITY_DEFAULTS, primitive: 'quads', positions: SQUARE, transform };
}

/** The caps of some solids. They are found again only when the planes or the solids change. */
export class Caps {
  readonly #stores: SceneStores;
  /** They are reused while a plane is dragged. */
  readonly #squares: GpuFigure[] = [];
  #planes: readonly Numbers[] | null = null;
  #batches: Batch[] = [];

  constructor(stores: SceneStores) {
    this.#stores = stores;
  }

  /** For each plane, a batch that caps the solids that it may cut. */
  batchesFor(planes: readonly Numbers[], solids: readonly GpuFigure[]): readonly Batch[] {
    if (planes === this.#planes) return this.#batches;
    this.forget();
    let count = 0;
    this.#planes = planes;
    this.#batches = planes.map((plane) => {
      const batch = new Batch(this.#stores.context);
      for (const solid of solids) {
        const state = squareOn(plane, Extent.of(solid.entity).bounds);
        if (!state || !solid.plan.cap) continue;
        const { color, lighting } = solid.plan.cap;
        // It is never baked, so that all squares have one mesh.
        const [plan] = planOf({ ...state, lighting, color: [...color].slice(0, 3) }, false, false);
        this.#squares[count]?.follow(plan);
        this.#squares[count] ??= new GpuFigure(this.#stores, solid.entity, plan);
        const square = this.#squares[count++];
        const flip = () => {
          for (const slot of solid.slots)
            batch.addAlone(solid, slot, (solid.plan.traits & PLACING) | TRAITS.UNLIT, 'PARITY');
        };
        flip();
        batch.addAlone(square, square.slots[0], square.plan.traits, 'CAP');
        // Flipping the bits a second time restores the stencil.
        flip();
      }
      return batch;
    });
    for (const square of this.#squares.splice(count)) square.destroy();
    return this.#batches;
  }

  /** To be called when a solid has changed. */
  forget(): void {
    for (const batch of this.#batches.splice(0)) batch.destroy();
    this.#planes = null;
  }

  destroy(): void {
    this.forget();
    for (const square of this.#squares.splice(0)) square.destroy();
  }
}
