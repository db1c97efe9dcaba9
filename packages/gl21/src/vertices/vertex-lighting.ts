import { GL_LIGHT0 } from '../constants.js';
import type { LightState, MaterialState, State } from '../state/state.js';

type Vec3 = readonly [number, number, number];

const dot = (a: Vec3, b: ArrayLike<number>) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** A direction of length 1, or 0 if it has none. */
export function unit(x: number, y: number, z: number): Vec3 {
  const length = Math.sqrt(x * x + y * y + z * z) || 1;
  return [x / length, y / length, z / length];
}

/** The direction from a point to a light, and the share of the light that arrives. */
function reach(
  { position, attenuation, spotCutoff, spotDirection, spotExponent }: LightState,
  eye: Vec3,
): [Vec3, number] {
  const w = position[3];
  const path: Vec3 = w
    ? [position[0] / w - eye[0], position[1] / w - eye[1], position[2] / w - eye[2]]
    : [position[0], position[1], position[2]];
  const toLight = unit(path[0], path[1], path[2]);
  const distance = dot(toLight, path);
  const share = w ? 1 / (attenuation[0] + distance * (attenuation[1] + distance * attenuation[2])) : 1;
  if (spotCutoff === 180) return [toLight, share];
  const cosine = -dot(toLight, unit(spotDirection[0], spotDirection[1], spotDirection[2]));
  return [toLight, cosine >= Math.cos((spotCutoff * Math.PI) / 180) ? share * cosine ** spotExponent : 0];
}

/**
 * OpenGL's lighting equation at a point in eye space. Writes red, green and blue without the specular term into
 * `result`, and then that term's. Nothing is clamped.
 */
export function lightVertex(
  state: State,
  material: MaterialState,
  eye: Vec3,
  normal: Vec3,
  result: Float64Array,
): void {
  const { lights, ambient, localViewer } = state.lighting;
  const toEye = localViewer ? unit(-eye[0], -eye[1], -eye[2]) : ([0, 0, 1] as const);
  for (let c = 0; c < 3; c++) {
    result[c] = material.emission[c] + material.ambient[c] * ambient[c];
    result[3 + c] = 0;
  }
  for (let i = 0; i < lights.length; i++) {
    if (!state.enabled.has(GL_LIGHT0 + i)) continue;
    const light = lights[i];
    const [toLight, share] = reach(light, eye);
    const diffuse = Math.max(dot(normal, toLight), 0);
    const half = unit(toLight[0] + toEye[0], toLight[1] + toEye[1], toLight[2] + toEye[2]);
    const specular = diffuse > 0 ? Math.max(dot(normal, half), 0) ** material.shininess : 0;
    for (let c = 0; c < 3; c++) {
      result[c] += share * (material.ambient[c] * light.ambient[c] + diffuse * material.diffuse[c] * light.diffuse[c]);
      result[3 + c] += share * specular * material.specular[c] * light.specular[c];
    }
  }
}
