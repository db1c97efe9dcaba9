// How finely a patch is divided, and whether it can be seen.

import * as GL from '../../constants.js';
import type { BezierPatch } from '../../evaluators/bezier.js';
import { transformed } from '../../state/matrices.js';

/** The numbers that `gluNurbsProperty` sets, by name. */
export type Properties = Readonly<Record<number, number>>;

/** What takes a point to the window. */
export interface Projection {
  readonly modelview: Float64Array;
  readonly projection: Float64Array;
  readonly viewport: readonly number[];
}

/** A piece between two knots has at most so many steps, which bounds the work near the eye's plane. */
const MOST_STEPS = 256;

function pointsOf({ points, size }: BezierPatch): number[][] {
  return Array.from({ length: points.length / size }, (_, i) =>
    [...points.slice(i * size, (i + 1) * size), 1].slice(0, 4),
  );
}

function inClipSpace(patch: BezierPatch, { modelview, projection }: Projection): number[][] {
  return pointsOf(patch).map((point) => transformed(projection, transformed(modelview, point)));
}

/** Whether all the control points of a patch of vertices lie beyond one side of the view. */
export function isOutOfView(patch: BezierPatch, view: Projection): boolean {
  const points = inClipSpace(patch, view);
  return [0, 1, 2].some((axis) => [-1, 1].some((side) => points.every((point) => side * point[axis] > point[3])));
}

/** The steps that a patch of vertices needs in u and in v. */
export function stepsOf(patch: BezierPatch, properties: Properties, view: Projection): number[] {
  const { orders, domain } = patch;
  const method = properties[GL.GLU_SAMPLING_METHOD];
  const bounded = (steps: number) => (steps < MOST_STEPS ? Math.max(Math.ceil(steps - 1e-6), 1) : MOST_STEPS);
  if (method === GL.GLU_DOMAIN_DISTANCE) {
    return [0, 1].map((axis) => bounded((domain[2 * axis + 1] - domain[2 * axis]) * properties[GL.GLU_U_STEP + axis]));
  }
  const [, , width, height] = view.viewport;
  const points =
    method === GL.GLU_OBJECT_PATH_LENGTH || method === GL.GLU_OBJECT_PARAMETRIC_ERROR
      ? pointsOf(patch).map(([x, y, z, w]) => [x / w, y / w, z / w])
      : inClipSpace(patch, view).map(([x, y, , w]) => [(x * width) / (2 * w), (y * height) / (2 * w)]);

  return [orders[1], 1].map((stride, axis) => {
    const degree = orders[axis] - 1;
    /** The longest difference of neighbours with these weights. It bounds a derivative. */
    const longest = (weights: number[]) =>
      points.reduce((most, point, i) => {
        if ((Math.floor(i / stride) % orders[axis]) + weights.length > orders[axis]) return most;
        const sum = point.map((_, k) => weights.reduce((all, each, j) => all + each * points[i + j * stride][k], 0));
        return Math.max(most, Math.hypot(...sum));
      }, 0);
    if (method === GL.GLU_PATH_LENGTH || method === GL.GLU_OBJECT_PATH_LENGTH) {
      // On a surface an edge may go a step each way, so u and v share the tolerance.
      const ways = orders[1] > 1 ? 2 : 1;
      return bounded((ways * degree * longest([-1, 1])) / properties[GL.GLU_SAMPLING_TOLERANCE]);
    }
    // A chord of length h strays by at most h² / 8 of the second derivative. u and v share the tolerance.
    const bending = degree * (degree - 1) * longest([1, -2, 1]) + twistOf(points, orders);
    return bounded(Math.sqrt((2 * bending) / (8 * properties[GL.GLU_PARAMETRIC_TOLERANCE])));
  });
}

/** A bound on the mixed second derivative. */
function twistOf(points: readonly number[][], [across, up]: BezierPatch['orders']): number {
  let most = 0;
  for (let i = 0; i + up + 1 < points.length; i++) {
    if (i % up === up - 1) continue;
    const twist = points[i].map((value, k) => value - points[i + 1][k] - points[i + up][k] + points[i + up + 1][k]);
    most = Math.max(most, Math.hypot(...twist));
  }
  return (across - 1) * (up - 1) * most;
}
