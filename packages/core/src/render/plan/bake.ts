import type { EntityState } from '../../scene/entity-options.js';
import { toWorld } from '../../scene/projection.js';
import type { Numbers } from '../../support/checks.js';
import { add, cross } from '../../support/vectors.js';

/** Up to so many numbers of positions, baking them again costs less than a draw call on every frame. */
const MOST_BAKED = 3 * 8192;

function mapped(vectors: Numbers, map: (vector: Numbers) => Numbers): Float64Array {
  const result = Float64Array.from(vectors);
  for (let at = 0; at < result.length; at += 3) result.set(map(result.subarray(at, at + 3)), at);
  return result;
}

/**
 * A small entity with its transform and its colour put into new arrays. Without a table, only figures whose rows agree
 * can share a draw.
 */
export function baked(state: EntityState): EntityState {
  const { positions, normals, transform, colorSchema, color } = state;
  if (positions.length > MOST_BAKED) return state;
  const result = { ...state, transform: null };
  if (transform) {
    const [x, y, z, shift] = [0, 4, 8, 12].map((at) => [...transform].slice(at, at + 3));
    result.positions = mapped(positions, (position) => add(toWorld([x, y, z], position), shift));
    // By the cofactors: see `turnedNormal` in the shader.
    result.normals = normals && mapped(normals, (normal) => toWorld([cross(y, z), cross(z, x), cross(x, y)], normal));
  }
  if (colorSchema !== 'mono' || color[3] < 1) return result;
  return {
    ...result,
    colorSchema: 'per-vertex',
    scalars: null,
    colors: mapped(positions, () => [...color].slice(0, 3)),
  };
}
