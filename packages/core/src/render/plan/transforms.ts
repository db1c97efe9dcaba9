import type { Numbers } from '../../support/checks.js';

/** The matrix that moves nothing. */
export const IDENTITY: Numbers = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** Writes the matrix that takes a transform's normals, in the layout of a 4 by 4. See `turnedNormal` in the shader. */
export function writeCofactors(out: Float64Array, transform: Numbers): Float64Array {
  for (let column = 0; column < 3; column++) {
    const a = 4 * ((column + 1) % 3);
    const b = 4 * ((column + 2) % 3);
    out[4 * column] = transform[a + 1] * transform[b + 2] - transform[a + 2] * transform[b + 1];
    out[4 * column + 1] = transform[a + 2] * transform[b] - transform[a] * transform[b + 2];
    out[4 * column + 2] = transform[a] * transform[b + 1] - transform[a + 1] * transform[b];
  }
  return out;
}

/** Writes the direction x, y, z as turned by `matrix`. */
export function writeTurned(
  out: Float32Array | Float64Array,
  at: number,
  matrix: ArrayLike<number>,
  x: number,
  y: number,
  z: number,
): void {
  out[at] = matrix[0] * x + matrix[4] * y + matrix[8] * z;
  out[at + 1] = matrix[1] * x + matrix[5] * y + matrix[9] * z;
  out[at + 2] = matrix[2] * x + matrix[6] * y + matrix[10] * z;
}
