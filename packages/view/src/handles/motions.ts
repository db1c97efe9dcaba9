// From where a pointer goes to how far a handle slides or turns.
import type { Numbers, Vector } from '@triptych/core';
import { add, cross, dot, moved, scale, subtract, unit } from '@triptych/core/internal';
import { sineAndCosine } from '../controls/orientation.js';
import { along, distance, type Lens, type Position, shareNearest } from '../lens.js';

/** A ring that faces the eye by less than this is turned along its tangent, as the pointer says little of the angle. */
const EDGE_ON = 0.3;

/** `value` at the nearest multiple of a step, if there is one. */
export function snapped(value: number, step: number | null): number {
  // Without the second rounding, three steps of 0.1 would not be 0.3.
  return step ? +(Math.round(value / step) * step).toPrecision(15) : value;
}

/** `point`, moved along a unit direction until it is `place` along it from the origin. */
export function placedAt(point: Numbers, direction: Numbers, place: number): Vector {
  return moved(moved(point, direction, -dot(point, direction)), direction, place);
}

/** `vector`, turned about a unit axis by degrees. */
export function turned(vector: Numbers, axis: Numbers, degrees: number): Vector {
  const [sine, cosine] = sineAndCosine(degrees);
  return moved(moved(scale(vector, cosine), cross(axis, vector), sine), axis, dot(axis, vector) * (1 - cosine));
}

/** Two unit directions at right angles to a unit axis, and to each other. */
export function across(axis: Numbers): [Vector, Vector] {
  const first = unit(cross(Math.abs(axis[2]) < 0.9 ? [0, 0, 1] : [0, 1, 0], axis));
  return [first, cross(axis, first)];
}

/** How far along a line through `origin` the pointer is. Undefined past where the line vanishes. */
export function slideAt(lens: Lens, origin: Numbers, axis: Numbers, at: Position): number | undefined {
  const [start, end] = [origin, moved(origin, axis, lens.pixelAt(origin))].map((point) => lens.project(point));
  const ray = lens.rayAt(along(start, end, shareNearest(start, end, at)));
  const normal = cross(ray.direction, cross(axis, ray.direction));
  const way = dot(subtract(ray.origin, origin), normal) / dot(axis, normal);
  return Number.isFinite(way) && lens.pixelAt(moved(origin, axis, way)) > 0 ? way : undefined;
}

/** The way from `origin` to where the pointer is in a plane through it. Undefined past the plane's horizon. */
export function offsetAt(lens: Lens, origin: Numbers, normal: Numbers, at: Position): Vector | undefined {
  const ray = lens.rayAt(at);
  const start = subtract(ray.origin, origin);
  const offset = moved(start, ray.direction, -dot(start, normal) / dot(ray.direction, normal));
  return offset.every(Number.isFinite) && lens.pixelAt(add(origin, offset)) > 0 ? offset : undefined;
}

/** What gives the degrees by which a ring of some radius in pixels has been turned since the pointer was at `from`. */
export function turning(lens: Lens, center: Numbers, axis: Numbers, radius: number, from: Position) {
  const toEye = lens.toEye(center);
  const start = Math.abs(dot(axis, toEye)) > EDGE_ON && offsetAt(lens, center, axis, from);
  const [middle, ahead] = [center, moved(center, unit(cross(axis, toEye)), lens.pixelAt(center))].map((point) =>
    lens.project(point),
  );
  return (to: Position): number | undefined => {
    if (!start) {
      const pixels = (shareNearest(middle, ahead, to) - shareNearest(middle, ahead, from)) * distance(middle, ahead);
      return ((pixels / radius) * 180) / Math.PI;
    }
    const now = offsetAt(lens, center, axis, to);
    return now && (Math.atan2(dot(axis, cross(start, now)), dot(start, now)) * 180) / Math.PI;
  };
}
