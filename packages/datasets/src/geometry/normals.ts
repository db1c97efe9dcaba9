import { norm } from '../cells/measures.js';

/** For each vertex of some triangles, the mean of their normals there, weighted by area. */
export function smoothNormals(positions: ArrayLike<number>, triangles: Uint32Array): Float32Array {
  const normals = new Float32Array(positions.length);
  addAreas(positions, triangles, normals);
  normalize(normals);
  return normals;
}

function addAreas(positions: ArrayLike<number>, triangles: Uint32Array, normals: Float32Array): void {
  for (let first = 0; first < triangles.length; first += 3) {
    const a = 3 * triangles[first];
    const b = 3 * triangles[first + 1];
    const c = 3 * triangles[first + 2];
    for (let axis = 0, u = 1, v = 2; axis < 3; u = v, v = axis++) {
      const area =
        (positions[b + u] - positions[a + u]) * (positions[c + v] - positions[a + v]) -
        (positions[b + v] - positions[a + v]) * (positions[c + u] - positions[a + u]);
      normals[a + axis] += area;
      normals[b + axis] += area;
      normals[c + axis] += area;
    }
  }
}

function normalize(normals: Float32Array): void {
  for (let at = 0; at < normals.length; at += 3) {
    const scale = 1 / (norm(normals[at], normals[at + 1], normals[at + 2]) || 1);
    for (let axis = 0; axis < 3; axis++) normals[at + axis] *= scale;
  }
}
