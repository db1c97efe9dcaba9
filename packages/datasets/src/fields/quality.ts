// The measures of the Verdict geometric quality library, which VTK and Cubit use.
import type { CellCursor } from '../cells/cursor.js';
import { areaNormal, norm, signedVolume, tripleProduct } from '../cells/measures.js';
import { dropRepeats } from '../cells/shapes.js';
import type { Reals } from '../dataset/dataset.js';

/** For each corner of a solid, itself and then its three neighbours, in the order that gives a positive volume. */
const TETRAHEDRON_CORNERS = [0, 1, 2, 3, 1, 2, 0, 3, 2, 0, 1, 3, 3, 0, 2, 1];
const WEDGE_CORNERS = [0, 1, 2, 3, 1, 2, 0, 4, 2, 0, 1, 5, 3, 5, 4, 0, 4, 3, 5, 1, 5, 4, 3, 2];
const HEXAHEDRON_CORNERS = [
  0, 1, 3, 4, 1, 2, 0, 5, 2, 3, 1, 6, 3, 0, 2, 7, 4, 7, 5, 0, 5, 4, 6, 1, 6, 5, 7, 2, 7, 6, 4, 3,
];

/** The angle between the faces of a regular tetrahedron. */
const DIHEDRAL = Math.acos(1 / 3);

/** Measures cells. What Verdict does not define for a cell is NaN. */
export class Quality {
  /** The area, for a surface cell. */
  volume = 0;
  scaledJacobian = 0;
  edgeRatio = 0;
  equiangleSkew = 0;
  readonly #cursor: CellCursor;
  readonly #positions: Reals;
  readonly #ring: number[] = [];
  readonly #normal = [0, 0, 0];
  /** The origin, and then a hexahedron's three principal axes. */
  readonly #axes = new Float64Array(12);
  /** The unit normals of a tetrahedron's faces. */
  readonly #normals = new Float64Array(12);
  #shortest = 0;
  #longest = 0;
  /** Over the last ring's corners, the least sine of the turn there about its normal. */
  #leastSine = 0;

  constructor(cursor: CellCursor) {
    this.#cursor = cursor;
    this.#positions = cursor.positions;
  }

  measure(cell: number): void {
    const cursor = this.#cursor;
    const { kind } = cursor.moveTo(cell);
    this.#shortest = Infinity;
    this.#longest = this.equiangleSkew = 0;
    if (kind === 'solid') this.#measureSolid();
    else if (kind === 'polygon' && cursor.size > 2) this.#measurePolygon();
    else this.volume = this.scaledJacobian = this.equiangleSkew = this.#shortest = Number.NaN;
    this.edgeRatio = this.#shortest === 0 ? Infinity : this.#longest / this.#shortest;
  }

  #measurePolygon(): void {
    const { points, size } = this.#cursor;
    const ring = this.#ring;
    for (let at = 0; at < size; at++) ring[at] = points[at];
    // A quad that names a point twice is a triangle.
    const corners = Math.max(3, dropRepeats(ring, size));
    const normal = this.#measureRing(corners);
    this.volume = norm(normal[0], normal[1], normal[2]) / 2;
    this.scaledJacobian = corners > 4 ? Number.NaN : this.#leastSine * (corners === 3 ? 2 / Math.sqrt(3) : 1);
  }

  #measureSolid(): void {
    const cursor = this.#cursor;
    const { points, size, shape } = cursor;
    const isTetrahedron = size === 4 && shape.faces;
    const faces = cursor.listedFaces();
    for (let index = 0; index < faces.length; index++) {
      const face = faces[index];
      for (let at = 0; at < face.length; at++) this.#ring[at] = points[face[at]];
      const normal = this.#measureRing(face.length);
      if (!isTetrahedron) continue;
      const length = norm(normal[0], normal[1], normal[2]);
      for (let axis = 0; axis < 3; axis++) this.#normals[3 * index + axis] = normal[axis] / length;
    }
    if (isTetrahedron) this.#measureDihedrals();
    this.volume = signedVolume(cursor);
    this.scaledJacobian = shape.faces ? this.#solidJacobian(points, size) : Number.NaN;
  }

  /** Takes in the edges and angles of the polygon in the ring, and gives twice its vector area. */
  #measureRing(size: number): number[] {
    const [positions, ring] = [this.#positions, this.#ring];
    const normal = areaNormal(positions, ring, 0, size, this.#normal);
    const area = norm(normal[0], normal[1], normal[2]);
    let leastCosine = 1;
    let mostCosine = -1;
    let leastSine = 1;
    let from = 3 * ring[size - 1];
    let ax = positions[from] - positions[3 * ring[size - 2]];
    let ay = positions[from + 1] - positions[3 * ring[size - 2] + 1];
    let az = positions[from + 2] - positions[3 * ring[size - 2] + 2];
    let before = norm(ax, ay, az);
    for (let at = 0; at < size; at++) {
      const to = 3 * ring[at];
      const bx = positions[to] - positions[from];
      const by = positions[to + 1] - positions[from + 1];
      const bz = positions[to + 2] - positions[from + 2];
      const length = norm(bx, by, bz);
      this.#shortest = Math.min(this.#shortest, length);
      this.#longest = Math.max(this.#longest, length);
      const cosine = -(ax * bx + ay * by + az * bz) / (before * length);
      const turn = normal[0] * (ay * bz - az * by) + normal[1] * (az * bx - ax * bz) + normal[2] * (ax * by - ay * bx);
      leastCosine = Math.min(leastCosine, cosine);
      mostCosine = Math.max(mostCosine, cosine);
      leastSine = Math.min(leastSine, turn / (before * length * area));
      from = to;
      ax = bx;
      ay = by;
      az = bz;
      before = length;
    }
    this.#leastSine = leastSine || 0;
    const widest = leastSine < 0 ? 2 * Math.PI - angleOf(leastCosine) : angleOf(leastCosine);
    this.#takeAngles(angleOf(mostCosine), widest, (Math.PI * (size - 2)) / size);
    return normal;
  }

  #measureDihedrals(): void {
    const normals = this.#normals;
    let least = 1;
    let most = -1;
    for (let a = 3; a < 12; a += 3) {
      for (let b = 0; b < a; b += 3) {
        const cosine = -(normals[a] * normals[b] + normals[a + 1] * normals[b + 1] + normals[a + 2] * normals[b + 2]);
        least = Math.min(least, cosine);
        most = Math.max(most, cosine);
      }
    }
    this.#takeAngles(angleOf(most), angleOf(least), DIHEDRAL);
  }

  /** An edge of no length has no angle, and counts as wholly skewed. */
  #takeAngles(narrowest: number, widest: number, ideal: number): void {
    const skew = Math.max((widest - ideal) / (Math.PI - ideal), (ideal - narrowest) / ideal);
    this.equiangleSkew = Math.max(this.equiangleSkew, Number.isNaN(skew) ? 1 : skew);
  }

  #solidJacobian(points: Uint32Array, size: number): number {
    if (size === 4) return this.#tetrahedronJacobian(points[0], points[1], points[2], points[3]);
    if (size === 6) return (2 / Math.sqrt(3)) * this.#leastCorner(points, WEDGE_CORNERS);
    if (size === 8) return Math.min(this.#centralJacobian(points), this.#leastCorner(points, HEXAHEDRON_CORNERS));
    if (size !== 5) return Number.NaN;
    let least = Infinity;
    for (let at = 0; at < 4; at++) {
      const each = this.#tetrahedronJacobian(points[at], points[(at + 1) % 4], points[(at + 2) % 4], points[4]);
      least = Math.min(least, Math.SQRT2 * each);
    }
    return least <= 0 ? 0 : Math.min(least, 2 - least);
  }

  /** Its corners have one volume, so that with the longest edges counts, whatever the sign. */
  #tetrahedronJacobian(...points: number[]): number {
    let nearest = Infinity;
    for (let at = 0; at < 16; at += 4) {
      const each = cornerJacobian(this.#positions, points, TETRAHEDRON_CORNERS, at);
      if (Math.abs(each) < Math.abs(nearest)) nearest = each;
    }
    return Math.SQRT2 * nearest;
  }

  #leastCorner(points: Uint32Array, corners: readonly number[]): number {
    let least = Infinity;
    for (let at = 0; at < corners.length; at += 4)
      least = Math.min(least, cornerJacobian(this.#positions, points, corners, at));
    return least;
  }

  /** That of the axes that join the centres of a hexahedron's opposite faces. */
  #centralJacobian(points: Uint32Array): number {
    const [positions, axes] = [this.#positions, this.#axes];
    for (let axis = 0; axis < 3; axis++) {
      const at = (corner: number) => positions[3 * points[corner] + axis];
      axes[3 + axis] = at(1) - at(0) + (at(2) - at(3)) + (at(5) - at(4)) + (at(6) - at(7));
      axes[6 + axis] = at(3) - at(0) + (at(2) - at(1)) + (at(7) - at(4)) + (at(6) - at(5));
      axes[9 + axis] = at(4) - at(0) + (at(5) - at(1)) + (at(6) - at(2)) + (at(7) - at(3));
    }
    return cornerJacobian(axes, TETRAHEDRON_CORNERS, TETRAHEDRON_CORNERS, 0);
  }
}

function angleOf(cosine: number): number {
  return Math.acos(Math.min(1, Math.max(-1, cosine)));
}

/** The triple product of the unit edges at the corner that starts at `at` in `corners`; or 0 if one has no length. */
function cornerJacobian(positions: Reals, points: ArrayLike<number>, corners: readonly number[], at: number): number {
  const origin = points[corners[at]];
  let squares = 1;
  for (let edge = at + 1; edge < at + 4; edge++) {
    const end = 3 * points[corners[edge]];
    const x = positions[end] - positions[3 * origin];
    const y = positions[end + 1] - positions[3 * origin + 1];
    const z = positions[end + 2] - positions[3 * origin + 2];
    squares *= x * x + y * y + z * z;
  }
  const volume = tripleProduct(
    positions,
    origin,
    points[corners[at + 1]],
    points[corners[at + 2]],
    points[corners[at + 3]],
  );
  return squares ? volume / Math.sqrt(squares) : 0;
}
