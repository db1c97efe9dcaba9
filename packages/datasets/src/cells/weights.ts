import type { CellCursor } from './cursor.js';
import { areaNormal, norm, TRIANGLE, tripleProduct } from './measures.js';
import { Trilinear } from './trilinear.js';

/** The corners of a pyramid, a wedge and a hexahedron, by their numbers of corners, as a cube's with r fastest. */
const AS_CUBE: Readonly<Record<number, readonly number[]>> = {
  5: [0, 1, 3, 2, 4, 4, 4, 4],
  6: [0, 1, 2, 2, 3, 4, 5, 5],
  8: [0, 1, 3, 2, 4, 5, 7, 6],
};

/** A quad as the floor of a cube, and again as its ceiling. */
const QUAD_AS_CUBE = [0, 1, 3, 2, 0, 1, 3, 2];

/** The points of the scratch tetrahedron: four corners, and then the place that is sought. */
const PLACE = 4;

/**
 * Finds the weights with which a cell's corners make up a place. They give any linear field exactly. Each way of
 * finding them gives its *miss*: how far outside the cell the place is, as a share of the cell's size, or 0.
 */
export class Weigher {
  /** One for each corner of the cell that was last weighed. */
  weights = new Float64Array(16);
  readonly #cube = new Trilinear();
  readonly #tetrahedron = new Float64Array(15);
  readonly #shares = new Float64Array(4);
  readonly #normal = [0, 0, 0];

  /** Weighs a place in the cursor's cell, and gives the miss. It is infinite for a cell of no size. */
  weigh(cursor: CellCursor, place: Float64Array): number {
    const { shape, size } = cursor;
    if (size > this.weights.length) this.weights = new Float64Array(2 * size);
    for (let axis = 0; axis < 3; axis++) this.#tetrahedron[3 * PLACE + axis] = place[axis];
    if (shape.kind === 'solid') {
      if (shape.faces && size === 4) return this.#inTetrahedron(cursor);
      const miss = shape.faces && size in AS_CUBE ? this.#inCube(cursor, AS_CUBE[size], place) : Number.NaN;
      // Newton's method can fail on a collapsed edge, as at the axis of a polar grid.
      return Number.isNaN(miss) ? this.#inPolyhedron(cursor) : miss;
    }
    if (shape.kind === 'polygon' && size > 2) {
      const miss = size === 4 ? this.#inQuad(cursor, place) : Number.NaN;
      return Number.isNaN(miss) ? this.#inPolygon(cursor) : miss;
    }
    if (shape.kind === 'strip') return this.#inStrip(cursor);
    return shape.kind === 'line' ? this.#onLine(cursor, place) : Infinity;
  }

  #inTetrahedron(cursor: CellCursor): number {
    for (let corner = 0; corner < 4; corner++) this.#copyCorner(cursor, corner, corner);
    const miss = this.#shareOut(false);
    for (let corner = 0; corner < 4; corner++) this.weights[corner] = this.#shares[corner];
    return miss;
  }

  #inCube(cursor: CellCursor, corners: readonly number[], place: Float64Array): number {
    const cube = this.#cube;
    cube.fit(cursor.positions, cursor.points, corners);
    if (!cube.invert(place)) return Number.NaN;
    cube.writeWeights(corners, this.weights, cursor.size);
    return Math.max(0, beyond(cube.r), beyond(cube.s), beyond(cube.t));
  }

  #inQuad(cursor: CellCursor, place: Float64Array): number {
    const cube = this.#cube;
    cube.fit(cursor.positions, cursor.points, QUAD_AS_CUBE);
    const warp = cube.extrude(rise(areaNormal(cursor.positions, cursor.points, 0, 4, this.#normal)));
    if (!cube.invert(place)) return Number.NaN;
    cube.writeWeights(QUAD_AS_CUBE, this.weights, 4);
    // A pick lies on the two triangles that are drawn, which a warped quad leaves.
    return Math.max(0, beyond(cube.r), beyond(cube.s), Math.abs(cube.t) - warp);
  }

  /** Takes the cell as a tetrahedron from each edge of each face to that face's centre and its own. */
  #inPolyhedron(cursor: CellCursor): number {
    let best = Infinity;
    this.#writeCentre(cursor, null, 3);
    for (const face of cursor.listedFaces()) {
      this.#writeCentre(cursor, face, 2);
      for (let at = 0; at < face.length; at++) {
        const next = face[(at + 1) % face.length];
        this.#copyCorner(cursor, face[at], 0);
        this.#copyCorner(cursor, next, 1);
        const miss = this.#shareOut(false);
        if (miss >= best) continue;
        best = miss;
        this.weights.fill(this.#shares[3] / cursor.size, 0, cursor.size);
        for (const corner of face) this.weights[corner] += this.#shares[2] / face.length;
        this.weights[face[at]] += this.#shares[0];
        this.weights[next] += this.#shares[1];
        if (!miss) return 0;
      }
    }
    return best;
  }

  /** Takes the polygon as a triangle from each edge to its centre. */
  #inPolygon(cursor: CellCursor): number {
    const { size } = cursor;
    if (size === 3) return this.#inStrip(cursor);
    let best = Infinity;
    this.#writeCentre(cursor, null, 2);
    for (let at = 0; at < size && best; at++) {
      this.#copyCorner(cursor, at, 0);
      this.#copyCorner(cursor, (at + 1) % size, 1);
      const miss = this.#shareOut(true);
      if (miss >= best) continue;
      best = miss;
      this.weights.fill(this.#shares[2] / size, 0, size);
      this.weights[at] += this.#shares[0];
      this.weights[(at + 1) % size] += this.#shares[1];
    }
    return best;
  }

  #inStrip(cursor: CellCursor): number {
    let best = Infinity;
    for (let first = 0; first + 2 < cursor.size && best; first++) {
      for (let corner = 0; corner < 3; corner++) this.#copyCorner(cursor, first + corner, corner);
      const miss = this.#shareOut(true);
      if (miss >= best) continue;
      best = miss;
      this.weights.fill(0, 0, cursor.size);
      for (let corner = 0; corner < 3; corner++) this.weights[first + corner] = this.#shares[corner];
    }
    return best;
  }

  #onLine({ positions, points, size }: CellCursor, place: Float64Array): number {
    let best = Infinity;
    for (let at = 1; at < size; at++) {
      const [from, to] = [3 * points[at - 1], 3 * points[at]];
      const [x, y, z] = [0, 1, 2].map((axis) => positions[to + axis] - positions[from + axis]);
      const [u, v, w] = [0, 1, 2].map((axis) => place[axis] - positions[from + axis]);
      const length = norm(x, y, z);
      const share = (x * u + y * v + z * w) / length ** 2;
      const miss = Math.max(beyond(share), norm(u - share * x, v - share * y, w - share * z) / length);
      if (!(miss < best)) continue;
      best = miss;
      this.weights.fill(0, 0, size);
      this.weights[at - 1] = 1 - share;
      this.weights[at] = share;
    }
    return best;
  }

  #copyCorner({ positions, points }: CellCursor, corner: number, into: number): void {
    for (let axis = 0; axis < 3; axis++) this.#tetrahedron[3 * into + axis] = positions[3 * points[corner] + axis];
  }

  /** Of some corners, or with null of all. */
  #writeCentre({ positions, points, size }: CellCursor, corners: readonly number[] | null, into: number): void {
    const count = corners?.length ?? size;
    for (let axis = 0; axis < 3; axis++) {
      let sum = 0;
      for (let at = 0; at < count; at++) sum += positions[3 * points[corners ? corners[at] : at] + axis];
      this.#tetrahedron[3 * into + axis] = sum / count;
    }
  }

  /** Finds the place's barycentric shares in the scratch tetrahedron, or if `flat` in its first three corners. */
  #shareOut(flat: boolean): number {
    const corners = this.#tetrahedron;
    const shares = this.#shares;
    if (flat) {
      const up = rise(areaNormal(corners, TRIANGLE, 0, 3, this.#normal));
      for (let axis = 0; axis < 3; axis++) corners[9 + axis] = corners[axis] + up[axis];
    }
    const whole = tripleProduct(corners, 0, 1, 2, 3);
    shares[1] = tripleProduct(corners, 0, PLACE, 2, 3) / whole;
    shares[2] = tripleProduct(corners, 0, 1, PLACE, 3) / whole;
    shares[3] = tripleProduct(corners, 0, 1, 2, PLACE) / whole;
    shares[0] = 1 - shares[1] - shares[2] - (flat ? 0 : shares[3]);
    const miss = Math.max(0, -shares[0], -shares[1], -shares[2], flat ? Math.abs(shares[3]) : -shares[3]);
    return Number.isNaN(miss) ? Infinity : miss;
  }
}

/** How far a number is outside 0..1, or negative inside. */
function beyond(share: number): number {
  return Math.abs(share - 0.5) - 0.5;
}

/** Scales a face's area vector to the face's own size. */
function rise(normal: number[]): number[] {
  const size = Math.sqrt(norm(normal[0], normal[1], normal[2]));
  for (let axis = 0; axis < 3; axis++) normal[axis] /= size;
  return normal;
}
