// How gestures move a camera: arithmetic alone, with no DOM.
import type { Numbers, Vector } from '@triptych/core';

/** Where a camera stands. */
export interface Pose {
  readonly eye: Vector;
  readonly target: Vector;
  readonly up: Vector;
}

/** A step on the screen, rightwards and upwards, where the picture is 1 high. */
export type Step = readonly [number, number];

/** The camera's vertical field of view, in degrees. */
export const FIELD_OF_VIEW = 30;

const HEIGHT_PER_DISTANCE = 2 * Math.tan((FIELD_OF_VIEW * Math.PI) / 360);

/** Rolls the subject like a ball under the pointer, half a turn for the picture's height. No direction is a pole. */
export function orbit(pose: Pose, [x, y]: Step): Pose {
  const reach = Math.hypot(x, y);
  if (reach === 0) return pose;
  const { right, up, back, distance } = frameOf(pose);
  const along = sum([x / reach, right], [y / reach, up]);
  const [cos, sin] = [Math.cos(Math.PI * reach), Math.sin(Math.PI * reach)];
  return {
    eye: sum([1, pose.target], [distance * cos, back], [-distance * sin, along]),
    target: pose.target,
    up: sum([1, up], [((cos - 1) * y) / reach, along], [(sin * y) / reach, back]),
  };
}

/** Slides the subject, so that what is as far away as the target follows the pointer. */
export function pan(pose: Pose, [x, y]: Step): Pose {
  const { right, up, distance } = frameOf(pose);
  const height = distance * HEIGHT_PER_DISTANCE;
  const shift = sum([-x * height, right], [-y * height, up]);
  return { eye: sum([1, pose.eye], [1, shift]), target: sum([1, pose.target], [1, shift]), up: pose.up };
}

/** Multiplies the distance to the target by `factor`. What lies `[x, y]` from the picture's centre stays there. */
export function zoom(pose: Pose, factor: number, [x, y]: Step): Pose {
  const { eye, target, up } = pan(pose, [x * (factor - 1), y * (factor - 1)]);
  return { eye: sum([1, target], [factor, sum([1, eye], [-1, target])]), target, up };
}

/**
 * Keeps the direction of view, and moves so that the points (x, y and z of each) fill `share` of the picture. A box
 * seen from a corner leaves too much of a narrow panel empty.
 */
export function fill(pose: Pose, clouds: readonly Numbers[], aspect: number, share: number): Pose {
  const { right, up, back } = frameOf(pose);
  const slopeY = (share * HEIGHT_PER_DISTANCE) / 2;
  const slopeX = slopeY * aspect;
  // Each side of the view's pyramid is pushed in until it touches a point.
  const [toRight, toLeft, toTop, toBottom, toFront, toRear] = reachAlong(pose.target, clouds, [
    sum([1, right], [slopeX, back]),
    sum([-1, right], [slopeX, back]),
    sum([1, up], [slopeY, back]),
    sum([-1, up], [slopeY, back]),
    back,
    sum([-1, back]),
  ]);
  const eyeDepth = Math.max((toRight + toLeft) / (2 * slopeX), (toTop + toBottom) / (2 * slopeY));
  const targetDepth = (toFront - toRear) / 2;
  const centre = sum([1, pose.target], [(toRight - toLeft) / 2, right], [(toTop - toBottom) / 2, up]);
  const filled = { eye: sum([1, centre], [eyeDepth, back]), target: sum([1, centre], [targetDepth, back]), up };
  // No points, or points all in one place, fill nothing.
  return distanceOf(filled) > 1e-3 * distanceOf(pose) ? filled : pose;
}

function reachAlong(origin: Vector, clouds: readonly Numbers[], directions: readonly Vector[]): number[] {
  return directions.map(([x, y, z]) => {
    let reach = -Infinity;
    for (const xyz of clouds) {
      for (let at = 0; at < xyz.length; at += 3) {
        reach = Math.max(
          reach,
          x * (xyz[at] - origin[0]) + y * (xyz[at + 1] - origin[1]) + z * (xyz[at + 2] - origin[2]),
        );
      }
    }
    return reach;
  });
}

/** How far the eye is from the target. */
export function distanceOf({ eye, target }: Pose): number {
  return Math.hypot(...sum([1, eye], [-1, target]));
}

function frameOf(pose: Pose): { right: Vector; up: Vector; back: Vector; distance: number } {
  const back = unit(sum([1, pose.eye], [-1, pose.target]));
  const right = unit(cross(pose.up, back));
  return { right, up: cross(back, right), back, distance: distanceOf(pose) };
}

function sum(...terms: readonly (readonly [number, Vector])[]): Vector {
  const along = (axis: number) => terms.reduce((total, [weight, vector]) => total + weight * vector[axis], 0);
  return [along(0), along(1), along(2)];
}

function unit(vector: Vector): Vector {
  return sum([1 / Math.hypot(...vector), vector]);
}

function cross([ax, ay, az]: Vector, [bx, by, bz]: Vector): Vector {
  return [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx];
}
