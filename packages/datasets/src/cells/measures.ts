import type { CellCursor } from './cursor.js';

/** The corners of a triangle that has an array of positions to itself. */
export const TRIANGLE = [0, 1, 2];

/** Writes twice the vector area of a polygon, whose `size` corners start at `first` in `corners`, into `normal`. */
export function areaNormal(
  positions: ArrayLike<number>,
  corners: ArrayLike<number>,
  first: number,
  size: number,
  normal: number[],
): number[] {
  const hub = 3 * corners[first];
  let x = 0;
  let y = 0;
  let z = 0;
  for (let corner = first + 2; corner < first + size; corner++) {
    const a = 3 * corners[corner - 1];
    const b = 3 * corners[corner];
    const ax = positions[a] - positions[hub];
    const ay = positions[a + 1] - positions[hub + 1];
    const az = positions[a + 2] - positions[hub + 2];
    const bx = positions[b] - positions[hub];
    const by = positions[b + 1] - positions[hub + 1];
    const bz = positions[b + 2] - positions[hub + 2];
    x += ay * bz - az * by;
    y += az * bx - ax * bz;
    z += ax * by - ay * bx;
  }
  normal[0] = x;
  normal[1] = y;
  normal[2] = z;
  return normal;
}

/** The length of a vector. `Math.hypot` guards against overflow, which coordinates cannot reach, and is far slower. */
export function norm(x: number, y: number, z: number): number {
  return Math.sqrt(x * x + y * y + z * z);
}

/** The triple product of the edges from point `o` to points `a`, `b` and `c`: six times their tetrahedron's volume. */
export function tripleProduct(positions: ArrayLike<number>, o: number, a: number, b: number, c: number): number {
  const x = positions[3 * o];
  const y = positions[3 * o + 1];
  const z = positions[3 * o + 2];
  const bx = positions[3 * b] - x;
  const by = positions[3 * b + 1] - y;
  const bz = positions[3 * b + 2] - z;
  const cx = positions[3 * c] - x;
  const cy = positions[3 * c + 1] - y;
  const cz = positions[3 * c + 2] - z;
  return (
    (positions[3 * a] - x) * (by * cz - bz * cy) +
    (positions[3 * a + 1] - y) * (bz * cx - bx * cz) +
    (positions[3 * a + 2] - z) * (bx * cy - by * cx)
  );
}

const ring: number[] = [];
const normal = [0, 0, 0];

/**
 * The volume of the cursor's solid, negative if its faces run the other way round. A warped face counts as a fan round
 * its centre, which is exact for a trilinear cell.
 */
export function signedVolume(cursor: CellCursor): number {
  const { positions, points, size } = cursor;
  if (size === 4 && cursor.shape.faces) return tripleProduct(positions, points[0], points[1], points[2], points[3]) / 6;
  const origin = 3 * points[0];
  let volume = 0;
  for (const face of cursor.faces()) {
    let x = 0;
    let y = 0;
    let z = 0;
    for (let at = 0; at < face.length; at++) {
      const point = points[face[at]];
      ring[at] = point;
      x += positions[3 * point] - positions[origin];
      y += positions[3 * point + 1] - positions[origin + 1];
      z += positions[3 * point + 2] - positions[origin + 2];
    }
    areaNormal(positions, ring, 0, face.length, normal);
    volume += (normal[0] * x + normal[1] * y + normal[2] * z) / (face.length || 1);
  }
  return volume / 6;
}

/** Makes the box at `at` in `boxes` hold nothing. A box is the least x, y and z, and then the greatest. */
export function emptyBox(boxes: Float64Array, at: number): void {
  boxes[at] = boxes[at + 1] = boxes[at + 2] = Infinity;
  boxes[at + 3] = boxes[at + 4] = boxes[at + 5] = -Infinity;
}

/** Widens the box at `at` in `boxes` to hold the three numbers at `from` in `coordinates`, unless they are NaN. */
export function widenBox(boxes: Float64Array, at: number, coordinates: ArrayLike<number>, from: number): void {
  for (let axis = 0; axis < 3; axis++) {
    const value = coordinates[from + axis];
    if (value < boxes[at + axis]) boxes[at + axis] = value;
    if (value > boxes[at + axis + 3]) boxes[at + axis + 3] = value;
  }
}

/** Writes the box round the cursor's cell at `at` in `boxes`. */
export function cellBox({ positions, points, size }: CellCursor, boxes: Float64Array, at: number): void {
  emptyBox(boxes, at);
  for (let corner = 0; corner < size; corner++) widenBox(boxes, at, positions, 3 * points[corner]);
}

/** The length of the diagonal of the box at `at` in `boxes`, or 0 if it is empty. */
export function diagonalOf(boxes: Float64Array, at = 0): number {
  if (!(boxes[at] <= boxes[at + 3])) return 0;
  return norm(boxes[at + 3] - boxes[at], boxes[at + 4] - boxes[at + 1], boxes[at + 5] - boxes[at + 2]);
}
