import type { Numbers } from '../support/checks.js';
import { type Change, type Edit, watch } from './changes.js';
import type { Entity, EntityState } from './entity-options.js';

/** A box: the least x, y and z, then the greatest. */
export type Bounds = [x0: number, y0: number, z0: number, x1: number, y1: number, z1: number];

/** A box that holds nothing, ready to grow. */
export function emptyBounds(): Bounds {
  return [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
}

/** Grows `bounds` to hold `box` as moved by `transform`. */
export function includeBox(bounds: Bounds, box: Bounds, transform: Numbers | null): void {
  if (box[0] > box[3]) return;
  for (let axis = 0; axis < 3; axis++) {
    let low = transform ? transform[12 + axis] : box[axis];
    let high = transform ? low : box[axis + 3];
    for (let from = 0; transform && from < 3; from++) {
      const factor = transform[4 * from + axis];
      low += factor * box[factor < 0 ? from + 3 : from];
      high += factor * box[factor < 0 ? from : from + 3];
    }
    if (low < bounds[axis]) bounds[axis] = low;
    if (high > bounds[axis + 3]) bounds[axis + 3] = high;
  }
}

/** Grows `bounds` to hold one vertex. */
export function includeVertex(bounds: Bounds, positions: Numbers, vertex: number): void {
  for (let axis = 0; axis < 3; axis++) {
    const value = positions[3 * vertex + axis];
    if (value < bounds[axis]) bounds[axis] = value;
    if (value > bounds[axis + 3]) bounds[axis + 3] = value;
  }
}

/** The greatest value of `ax + by + cz + d` within a box. */
export function reachOf(box: Bounds, plane: Numbers): number {
  const a = plane[0];
  const b = plane[1];
  const c = plane[2];
  return a * box[a < 0 ? 0 : 3] + b * box[b < 0 ? 1 : 4] + c * box[c < 0 ? 2 : 5] + plane[3];
}

/** After an edit, a large entity is measured in stretches of so many vertices, and only those edited again. */
const STRETCH = 1024;

/** The box round the vertices that an entity uses. */
class Measurement {
  readonly positions: Numbers;
  readonly indices: Numbers | null;
  #box: Bounds | null = emptyBounds();
  /** The least and the greatest vertex in use. */
  #lowest = Infinity;
  #highest = 0;
  /** Made by the first edit: whether each vertex is in use, and the box of each stretch that is up to date. */
  #used?: Uint8Array;
  readonly #stretches: (Bounds | undefined)[] = [];

  constructor({ positions, indices }: EntityState) {
    this.positions = positions;
    this.indices = indices;
    for (let i = 0, count = indices ? indices.length : positions.length / 3; i < count; i++) {
      const vertex = indices ? indices[i] : i;
      includeVertex(this.#box as Bounds, positions, vertex);
      if (vertex < this.#lowest) this.#lowest = vertex;
      if (vertex > this.#highest) this.#highest = vertex;
    }
  }

  get box(): Bounds {
    if (this.#box) return this.#box;
    const box = emptyBounds();
    for (let stretch = Math.floor(this.#lowest / STRETCH); stretch * STRETCH <= this.#highest; stretch++) {
      includeBox(box, this.#stretches[stretch] ?? this.#measure(stretch), null);
    }
    this.#box = box;
    return box;
  }

  /** Takes an edit of the positions. Returns false if measuring afresh is the better way. */
  follows({ first, count }: Edit): boolean {
    const { positions, indices } = this;
    const [lowest, highest] = [this.#lowest, this.#highest];
    // A plain array can change its length in place.
    if (3 * count === positions.length || (!indices && positions.length !== 3 * (highest + 1))) return false;
    if (first > highest || first + count <= lowest) return true;
    if ((indices?.length ?? highest) < Math.max(STRETCH, (highest - lowest) / 16)) return false;
    this.#box = null;
    this.#stretches.fill(undefined, Math.floor(first / STRETCH), Math.ceil((first + count) / STRETCH));
    return true;
  }

  #measure(stretch: number): Bounds {
    const [box, lowest] = [emptyBounds(), this.#lowest];
    if (this.indices && !this.#used) {
      this.#used = new Uint8Array(this.#highest + 1 - lowest);
      for (const vertex of this.indices) this.#used[vertex - lowest] = 1;
    }
    const end = Math.min((stretch + 1) * STRETCH, this.#highest + 1);
    for (let vertex = Math.max(stretch * STRETCH, lowest); vertex < end; vertex++) {
      if (this.#used?.[vertex - lowest] !== 0) includeVertex(box, this.positions, vertex);
    }
    this.#stretches[stretch] = box;
    return box;
  }
}

/** Null stands for an entity that is watched, and must be measured again. */
const measurements = new WeakMap<object, Measurement | null>();

/** The box round the vertices that an entity uses, before its transform. It is measured again only where it must be. */
export function localBoundsOf(entity: Entity): Bounds {
  let measurement = measurements.get(entity);
  if (measurement === undefined) watch(entity, keepCurrent);
  if (!measurement) {
    measurement = new Measurement(entity.options);
    measurements.set(entity, measurement);
  }
  return measurement.box;
}

function keepCurrent(entity: object, change: Change): void {
  const measurement = change !== 'moved' && measurements.get(entity);
  if (!measurement) return;
  const { positions, indices } = (entity as Entity).options;
  const survives =
    typeof change === 'string'
      ? positions === measurement.positions && indices === measurement.indices
      : change.array !== 'indices' && (change.array !== 'positions' || measurement.follows(change));
  if (!survives) measurements.set(entity, null);
}
