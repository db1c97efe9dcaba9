import type { Numbers } from '../support/checks.js';
import { type Change, watch } from './changes.js';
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

/** The greatest value of `ax + by + cz + d` within a box. */
export function reachOf(box: Bounds, plane: Numbers): number {
  const a = plane[0];
  const b = plane[1];
  const c = plane[2];
  return a * box[a < 0 ? 0 : 3] + b * box[b < 0 ? 1 : 4] + c * box[c < 0 ? 2 : 5] + plane[3];
}

interface Measurement extends Pick<EntityState, 'positions' | 'indices'> {
  readonly box: Bounds;
  /** The vertex that touches each side of the box. */
  readonly extremes: number[];
}

const measurements = new WeakMap<Entity, Measurement | null>();

/** The box round the vertices that an entity uses, before its transform. It is measured again only when it must be. */
export function localBoundsOf(entity: Entity): Bounds {
  let measurement = measurements.get(entity);
  if (measurement === undefined) watch(entity, forgetIfOutdated);
  if (!measurement) {
    measurement = measure(entity.options);
    measurements.set(entity, measurement);
  }
  return measurement.box;
}

function measure({ positions, indices }: EntityState): Measurement {
  const box = emptyBounds();
  const extremes = [0, 0, 0, 0, 0, 0];
  const count = indices ? indices.length : positions.length / 3;
  for (let i = 0; i < count; i++) {
    const vertex = indices ? indices[i] : i;
    for (let axis = 0; axis < 3; axis++) {
      const value = positions[3 * vertex + axis];
      if (value < box[axis]) {
        box[axis] = value;
        extremes[axis] = vertex;
      }
      if (value > box[axis + 3]) {
        box[axis + 3] = value;
        extremes[axis + 3] = vertex;
      }
    }
  }
  return { positions, indices, box, extremes };
}

function forgetIfOutdated(entity: Entity, change: Change): void {
  const measurement = measurements.get(entity);
  if (measurement && !survives(measurement, entity.options, change)) measurements.set(entity, null);
}

function survives({ positions, indices, box, extremes }: Measurement, state: EntityState, change: Change): boolean {
  if (typeof change === 'string') return state.positions === positions && state.indices === indices;
  if (change.array !== 'positions') return change.array !== 'indices';
  const [first, end] = [change.first, change.first + change.count];
  if (3 * change.count === positions.length || extremes.some((vertex) => vertex >= first && vertex < end)) return false;
  for (let i = 3 * first; i < 3 * end; i++) {
    if (positions[i] < box[i % 3] || positions[i] > box[(i % 3) + 3]) return false;
  }
  return true;
}
