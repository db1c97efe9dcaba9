// Picks pass through the cap of a cut solid, to its inside. This finds the cap that such a pick has passed.
import type { Hit, Numbers, RenderableEntity, Vector } from '@triptych/core';
import { trianglesOf } from './triangles.js';

/** A line of sight. */
export interface SightRay {
  readonly origin: Vector;
  readonly direction: Vector;
}

/** Where a ray meets a cap on its way to `hit`, if it does. */
export function capBefore(hit: Hit, { origin, direction }: SightRay, planes: readonly Numbers[]): Vector | undefined {
  const { cap, clip } = hit.entity.placed;
  if (!cap || !clip) return undefined;
  // The ray comes into what is kept by the last plane that it crosses inwards.
  const entries = planes.map((plane) => {
    const slope = dot(plane, direction);
    return slope > 0 ? -(dot(plane, origin) + plane[3]) / slope : 0;
  });
  const distance = Math.max(0, ...entries);
  const entry = origin.map((value, axis) => value + distance * direction[axis]) as Vector;
  return distance > 0 && isInside(hit.entity, { origin: entry, direction }) ? entry : undefined;
}

/** A ray that starts inside a closed surface crosses it an odd number of times. Caps are drawn by the same rule. */
function isInside(entity: RenderableEntity, { origin, direction }: SightRay): boolean {
  const { positions, transform: m } = entity.placed;
  const fromOrigin = (vertex: number) => {
    const [x, y, z] = [positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]];
    return [x, y, z].map((own, i) => (m ? m[i] * x + m[i + 4] * y + m[i + 8] * z + m[i + 12] : own) - origin[i]);
  };
  const triangles = trianglesOf(entity);
  let crossings = 0;
  triangles?.each(0, triangles.faces, (first, second, third) => {
    const [a, b, c] = [fromOrigin(first), fromOrigin(second), fromOrigin(third)];
    // The ray passes through the triangle, ahead of its origin, if all four volumes have one sign.
    const side = volume(a, b, c) > 0;
    const passes = (from: number[], to: number[]) => volume(from, to, direction) > 0 === side;
    if (passes(a, b) && passes(b, c) && passes(c, a)) crossings++;
  });
  return crossings % 2 === 1;
}

function dot(a: Numbers, b: Numbers): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function volume(a: Numbers, b: Numbers, c: Numbers): number {
  return (a[1] * b[2] - a[2] * b[1]) * c[0] + (a[2] * b[0] - a[0] * b[2]) * c[1] + (a[0] * b[1] - a[1] * b[0]) * c[2];
}
