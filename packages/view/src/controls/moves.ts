// How a camera pans and zooms, as pure functions from one state to the next.
import type { CameraState, Numbers, Rectangle, Vector } from '@triptych/core';
import { add, axesOf, dot, focusOf, heightAt, moved, subtract, toWorld } from '@triptych/core/internal';
import type { Position } from '../lens.js';

/** The least height of a view, as a share of its distance from the origin. A pixel is then hundreds of doubles wide. */
const FINEST = 1e-10;
/** The heights between which the squares of lengths fit float32. */
const [LEAST, MOST] = [1e-15, 1e15];

/** How far a point is in front of the eye. */
export function depthOf(camera: CameraState, point: Numbers): number {
  return dot(subtract(camera.eye, point), axesOf(camera)[2]);
}

/** The point at `depth` that shows at a position. */
export function pointAt(camera: CameraState, viewport: Rectangle, [x, y]: Position, depth = focusOf(camera)): Vector {
  const scale = heightAt(camera, depth) / viewport.height;
  const [right, up] = [x - viewport.x - viewport.width / 2, viewport.y + viewport.height / 2 - y];
  return add(camera.eye, toWorld(axesOf(camera), [right * scale, up * scale, -depth]));
}

/**
 * Slides the target along the line of sight to the depth of `point`, which leaves the picture as it is. Pans and zooms
 * hold what is at that depth under the cursor, and the near plane keeps in front of it.
 */
export function focusedOn(camera: CameraState, point: Numbers): CameraState {
  const back = axesOf(camera)[2];
  const depth = depthOf(camera, point);
  const target = moved(camera.eye, back, -depth);
  if (camera.projection === 'orthographic') return { ...camera, target, eye: moved(target, back, focusOf(camera)) };
  return heightAt(camera, depth) >= leastHeightAt(point) ? { ...camera, target } : camera;
}

/** Carries what shows at `from`, at the target's depth, to `to`. */
export function panned(camera: CameraState, viewport: Rectangle, from: Position, to: Position): CameraState {
  const scale = heightAt(camera, focusOf(camera)) / viewport.height;
  const shift = toWorld(axesOf(camera), [from[0] - to[0], to[1] - from[1], 0]);
  return { ...camera, eye: moved(camera.eye, shift, scale), target: moved(camera.target, shift, scale) };
}

/** Magnifies by `factor` about a position. It stops where numbers run out, so the target is never reached. */
export function zoomed(camera: CameraState, viewport: Rectangle, at: Position, factor: number): CameraState {
  const anchor = pointAt(camera, viewport, at);
  const height = heightAt(camera, focusOf(camera));
  const [least, most] = [Math.min(leastHeightAt(anchor) / height, 1), Math.max(MOST / height, 1)];
  const scale = Math.min(Math.max(1 / factor, least), most);
  const target = moved(anchor, subtract(camera.target, anchor), scale);
  // An orthographic eye may start far nearer than its view is high, and must not meet the target.
  const distance = Math.max(focusOf(camera) * scale, FINEST * 0.01 * Math.hypot(...target));
  const eye = moved(target, axesOf(camera)[2], distance);
  return { ...camera, eye, target, height: camera.height && camera.height * scale };
}

function leastHeightAt(point: Numbers): number {
  return Math.max(FINEST * Math.hypot(...point), LEAST);
}
