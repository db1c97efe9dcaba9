// One vertex through lighting and coordinate generation on the CPU: sections 2.11.4 and 2.14.1 of the specification.
import { invert } from 'gl-matrix/esm/mat4.js';
import { saturate } from '../calls/arguments.js';
import * as GL from '../constants.js';
import { settleColorMaterial } from '../state/materials.js';
import type { LightState, State, TexGenState, Vec4 } from '../state/state.js';

type Vector = readonly number[];

/** The sum of the products of two vectors' components, as far as the first goes. */
export const dot = (a: Vector, b: ArrayLike<number>): number => a.reduce((sum, value, i) => sum + value * b[i], 0);
const scaled = (a: Vector, factor: number) => a.map((value) => value * factor);
const added = (a: Vector, b: Vector, factor = 1) => a.map((value, i) => value + factor * b[i]);
const unit = (a: Vector) => scaled(a, 1 / (Math.hypot(...a) || 1));
const pointOf = (a: Vector) => scaled(a.slice(0, 3), 1 / (a[3] || 1));

/** The current normal in eye space. */
export function eyeNormal({ current, enabled }: State, modelview: Float64Array): number[] {
  const inverse = new Float64Array(16);
  if (!invert(inverse, modelview)) return current.normal;
  const normal = [0, 4, 8].map((column) => dot(current.normal, inverse.subarray(column)));
  if (enabled.has(GL.GL_NORMALIZE)) return unit(normal);
  return enabled.has(GL.GL_RESCALE_NORMAL)
    ? scaled(normal, 1 / Math.hypot(inverse[2], inverse[6], inverse[10]))
    : normal;
}

/** The direction to a light, and how much of it arrives. */
function reach(light: LightState, point: Vector): [toLight: Vector, share: number] {
  const isLocal = light.position[3] !== 0;
  const path = isLocal ? added(pointOf(light.position), point, -1) : pointOf(light.position);
  const distance = Math.hypot(...path);
  const toLight = unit(path);
  const share = isLocal ? 1 / dot(light.attenuation, [1, distance, distance ** 2]) : 1;
  if (light.spotCutoff === 180) return [toLight, share];
  const along = -dot(toLight, unit(light.spotDirection));
  return [toLight, along < Math.cos((light.spotCutoff * Math.PI) / 180) ? 0 : share * along ** light.spotExponent];
}

/** The colour of a vertex that faces the front, with any separate specular part added. */
export function vertexColor(state: State, eye: Vector, normal: Vector): Vec4 {
  const { enabled, lighting, current } = state;
  if (!enabled.has(GL.GL_LIGHTING)) return current.color.map(saturate) as Vec4;
  settleColorMaterial(state);
  const [material] = lighting.materials;
  const point = pointOf(eye);
  const toViewer = lighting.localViewer ? unit(scaled(point, -1)) : [0, 0, 1];
  const color = material.emission.map((value, i) => value + material.ambient[i] * lighting.ambient[i]);
  lighting.lights.forEach((light, index) => {
    if (!enabled.has(GL.GL_LIGHT0 + index)) return;
    const [toLight, share] = reach(light, point);
    const diffuse = Math.max(dot(normal, toLight), 0);
    const specular = diffuse && Math.max(dot(normal, unit(added(toLight, toViewer))), 0) ** material.shininess;
    for (let i = 0; i < 3; i++) {
      const terms = [
        material.ambient[i] * light.ambient[i],
        material.diffuse[i] * light.diffuse[i],
        material.specular[i] * light.specular[i],
      ];
      color[i] += share * dot(terms, [1, diffuse, specular]);
    }
  });
  color[3] = material.diffuse[3];
  return color.map(saturate) as Vec4;
}

/** One generated texture coordinate of a vertex. */
export function generatedCoordinate(
  gen: TexGenState,
  index: number,
  object: Vector,
  eye: Vector,
  normal: Vector,
): number {
  if (gen.mode === GL.GL_OBJECT_LINEAR) return dot(gen.objectPlane, object);
  if (gen.mode === GL.GL_EYE_LINEAR) return dot(gen.eyePlane, eye);
  if (gen.mode === GL.GL_NORMAL_MAP) return normal[index];
  const sight = unit(eye.slice(0, 3));
  const reflection = added(sight, normal, -2 * dot(normal, sight));
  if (gen.mode === GL.GL_REFLECTION_MAP) return reflection[index];
  return reflection[index] / (2 * Math.hypot(...added(reflection, [0, 0, 1])) || 1) + 0.5;
}
