import type { CellCursor } from '../cells/cursor.js';
import { areaNormal, norm, TRIANGLE } from '../cells/measures.js';
import type { Field, Reals } from '../dataset/dataset.js';

/** A cell whose size is this small a share of the terms that make it is flat but for rounding. */
export const FLAT = 1e-12;

/**
 * The mean gradient of a point field over one cell, by Gauss's theorem: the sum of each corner's value times its *flux*,
 * which is its share of the outward area round the cell, over the cell's size. Each method says whether it has a size.
 */
export class CellGradient {
  /** d/dx, d/dy and d/dz of each component in turn. */
  readonly gradient: Float64Array;
  readonly #positions: Reals;
  readonly #field: Field;
  #fluxes = new Float64Array(48);
  readonly #normal = [0, 0, 0];
  readonly #faceArea = new Float64Array(3);
  /** A face's centre and the ends of one of its edges. */
  readonly #triangle = new Float64Array(9);

  constructor(positions: Reals, field: Field) {
    this.#positions = positions;
    this.#field = field;
    this.gradient = new Float64Array(3 * field.components);
  }

  ofSolid(cursor: CellCursor): boolean {
    const { points, size } = cursor;
    this.#clearFluxes(size);
    for (const face of cursor.faces()) this.#addFace(points, face);
    return this.#sum(points, size, 3);
  }

  ofPolygon(points: Uint32Array, size: number): boolean {
    const positions = this.#positions;
    const normal = areaNormal(positions, points, 0, size, this.#normal);
    const fluxes = this.#clearFluxes(size);
    for (let corner = 0; corner < size; corner++) {
      const before = 3 * points[(corner + size - 1) % size];
      const after = 3 * points[(corner + 1) % size];
      for (let axis = 0; axis < 3; axis++) {
        const u = (axis + 1) % 3;
        const v = (axis + 2) % 3;
        fluxes[3 * corner + axis] =
          (positions[after + u] - positions[before + u]) * normal[v] -
          (positions[after + v] - positions[before + v]) * normal[u];
      }
    }
    return this.#sum(points, size, 2);
  }

  ofSegment(points: Uint32Array): boolean {
    const fluxes = this.#clearFluxes(2);
    for (let axis = 0; axis < 3; axis++) {
      fluxes[3 + axis] = this.#positions[3 * points[1] + axis] - this.#positions[3 * points[0] + axis];
    }
    return this.#sum(points, 2, 1);
  }

  /** A face is a fan round its centre, whose value is the mean of its corners'. */
  #addFace(points: Uint32Array, face: readonly number[]): void {
    const [positions, triangle, fluxes] = [this.#positions, this.#triangle, this.#fluxes];
    const count = face.length;
    for (let axis = 0; axis < 3; axis++) {
      let sum = 0;
      for (let at = 0; at < count; at++) sum += positions[3 * points[face[at]] + axis];
      triangle[axis] = sum / count;
    }
    const whole = this.#faceArea.fill(0);
    for (let at = 0; at < count; at++) {
      const from = face[at];
      const to = face[(at + 1) % count];
      for (let axis = 0; axis < 3; axis++) {
        triangle[3 + axis] = positions[3 * points[from] + axis];
        triangle[6 + axis] = positions[3 * points[to] + axis];
      }
      const area = areaNormal(triangle, TRIANGLE, 0, 3, this.#normal);
      for (let axis = 0; axis < 3; axis++) {
        fluxes[3 * from + axis] += area[axis];
        fluxes[3 * to + axis] += area[axis];
        whole[axis] += area[axis];
      }
    }
    for (let at = 0; at < count; at++)
      for (let axis = 0; axis < 3; axis++) fluxes[3 * face[at] + axis] += whole[axis] / count;
  }

  #clearFluxes(size: number): Float64Array {
    if (3 * size > this.#fluxes.length) this.#fluxes = new Float64Array(6 * size);
    for (let at = 0; at < 3 * size; at++) this.#fluxes[at] = 0;
    return this.#fluxes;
  }

  /** The fluxes may have any scale, since the size is found from them: the divergence of position is the dimension. */
  #sum(points: Uint32Array, size: number, dimension: number): boolean {
    const { values, components } = this.#field;
    const [positions, fluxes, gradient] = [this.#positions, this.#fluxes, this.gradient];
    let measure = 0;
    let terms = 0;
    for (let corner = 1; corner < size; corner++) {
      const [at, to, from] = [3 * corner, 3 * points[corner], 3 * points[0]];
      const x = positions[to] - positions[from];
      const y = positions[to + 1] - positions[from + 1];
      const z = positions[to + 2] - positions[from + 2];
      measure += (x * fluxes[at] + y * fluxes[at + 1] + z * fluxes[at + 2]) / dimension;
      terms += norm(x, y, z) * norm(fluxes[at], fluxes[at + 1], fluxes[at + 2]);
    }
    if (!(Math.abs(measure) > FLAT * terms)) return false;
    for (let part = 0; part < components; part++) {
      for (let axis = 0; axis < 3; axis++) {
        let sum = 0;
        for (let corner = 1; corner < size; corner++) {
          sum +=
            (values[components * points[corner] + part] - values[components * points[0] + part]) *
            fluxes[3 * corner + axis];
        }
        gradient[3 * part + axis] = sum / measure;
      }
    }
    return true;
  }
}
