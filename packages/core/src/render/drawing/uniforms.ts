// The `View` and `Part` blocks of inputs.wgsl. Both hold only vec4s, so each is a plain list of numbers.

import type { Clearance } from '../../scene/clearance.js';
import type { Light } from '../../scene/lights.js';
import { heightAt, toWorld } from '../../scene/projection.js';
import type { View } from '../../scene/view.js';
import type { Numbers } from '../../support/checks.js';
import { dot, moved, unit, type Vector } from '../../support/vectors.js';
import type { VertexSource } from '../geometry/streams.js';
import { IDENTITY, writeCofactors } from '../geometry/transforms.js';
import type { Crop } from './crop.js';

function vec4(xyz: Numbers, w = 0): number[] {
  return [xyz[0], xyz[1], xyz[2], w];
}

/** A point as two float32 vectors whose sum is nearly the double. */
function highAndLow(point: Numbers): number[] {
  const high = Array.from(point, Math.fround);
  return [...vec4(high), ...vec4(moved(point, high, -1), -3.4e38)];
}

function lightValues(light: Light, { axes, camera }: View): number[] {
  const follows = light.space === 'camera';
  const given = light.type === 'point' ? light.position : moved([0, 0, 0], unit(light.direction), -1);
  const place = follows ? toWorld(axes, given) : light.type === 'point' ? moved(given, camera.eye, -1) : given;
  return [...vec4(place, +(light.type === 'point')), ...vec4(light.color ?? [1, 1, 1])];
}

/** The contents of the `View` block. */
export function viewValues(
  view: View,
  { toClip, viewport: drawn, tile }: Crop,
  { slopeBias, widestLine }: Clearance,
): number[] {
  const { camera, viewport, pixelRatio, near, far, surroundings } = view;
  // In perspective a pixel grows with the distance just as fast as depth values shrink, so one number serves.
  const perspective = camera.projection === 'perspective';
  const depthPerUnit = (perspective ? near * far : 1) / (far - near);
  const pixelDepth = (depthPerUnit * heightAt(camera, 1)) / viewport.height;
  const pixel = [2 / drawn.width, 2 / drawn.height, pixelDepth].map((size) => size * pixelRatio);
  const planes = surroundings.clipPlanes.flatMap((plane) => {
    const length = dot(plane, unit(plane));
    return vec4(unit(plane), (dot(plane, camera.eye) + plane[3]) / length);
  });
  return [
    ...toClip,
    ...highAndLow(camera.eye),
    ...vec4(view.axes[2]),
    ...vec4(surroundings.ambient),
    // Just short of the near plane, so that a line that lies wholly before it is clipped away.
    ...vec4(pixel, near - 1e-3 * (perspective ? near : far - near)),
    ...vec4([slopeBias / Math.SQRT2 / pixelRatio, widestLine, pixelRatio]),
    ...[1 / tile.width, 1 / tile.height, tile.x, tile.y],
    ...planes,
    ...new Array<number>(24 - planes.length).fill(0),
    ...surroundings.lights.flatMap((light) => lightValues(light, view)),
  ];
}

/** A point that `transform` takes close to the eye, found one axis at a time. `origin` is the offset of (0, 0, 0). */
function pivotNearEye(transform: readonly number[], origin: Vector): Vector {
  const pivot: Vector = [0, 0, 0];
  for (let round = 0, offset = origin; round < 48; round++) {
    const column = transform.slice(4 * (round % 3));
    const step = -dot(column, offset) / (dot(column, column) || 1);
    pivot[round % 3] += step;
    offset = moved(offset, column, step);
  }
  return pivot;
}

/** The contents of the `Part` block. With `eye`, they are for the precise variant, and hold for that eye alone. */
export function partValues({ state, look }: VertexSource, eye?: Numbers): number[] {
  const transform = [...(state.transform ?? IDENTITY)];
  const color = look.diffuse(0, 0);
  const material = new Float32Array(4);
  look.writeMaterial(material, 0, 0, 0);
  const cofactors = [...writeCofactors(new Float64Array(12), transform)];
  const largest = Math.max(...cofactors.map(Math.abs)) || 1;
  let origin = transform.slice(12, 15) as Vector;
  let pivot: Vector = [0, 0, 0];
  if (eye) {
    origin = moved(origin, eye, -1);
    const determinant = dot(transform, cofactors);
    const eyeInside = [0, 4, 8].map((column) => -dot(cofactors.slice(column), origin) / determinant) as Vector;
    // A flattening transform has no such point. Any pivot is right, and the nearer the eye, the more precise.
    pivot = eyeInside.every((value) => Math.abs(value) < 1e30) ? eyeInside : pivotNearEye(transform, origin);
    for (let axis = 0; axis < 3; axis++) origin = moved(origin, transform.slice(4 * axis), pivot[axis]);
  }
  return [
    ...[0, 8, 16, 24].map((shift) => ((color >>> shift) & 255) / 255),
    ...material,
    ...transform.slice(0, 12),
    ...cofactors.map((value) => value / largest),
    ...vec4(origin),
    ...highAndLow(pivot),
  ];
}
