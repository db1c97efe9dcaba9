import type { Block, Mesh } from '../../dataset/dataset.js';

/** What entities are made from. */
export type Source = Block | Mesh;

/** New vertices, each lying `shares` of the way between a pair of a source's points. */
export interface Blend {
  readonly ends: Uint32Array;
  readonly shares: Float64Array;
}

/** Primitives of one dimension, each of which knows the cell that it comes from. */
export interface Piece {
  /** Points of the source, or vertices of `blend`. */
  readonly indices: Uint32Array;
  /** The corners of each primitive: 1 for points, 2 for lines, more for faces. A list only if they differ. */
  readonly sizes: number | Uint32Array;
  readonly cells: Uint32Array;
  readonly blend?: Blend;
}

/** A list of 32-bit numbers that grows. */
export class GrowingList {
  items = new Uint32Array(16);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) {
      const larger = new Uint32Array(2 * this.length);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = value;
  }

  /** A copy of just the items. */
  finish(): Uint32Array {
    return this.items.slice(0, this.length);
  }
}

/** Collects a {@link Piece}. */
export class PieceBuilder {
  readonly #indices = new GrowingList();
  readonly #sizes = new GrowingList();
  readonly #cells = new GrowingList();

  /** Adds a primitive of `cell` that joins the first `size` of `corners`. */
  add(cell: number, corners: ArrayLike<number>, size = corners.length): void {
    for (let corner = 0; corner < size; corner++) this.#indices.push(corners[corner]);
    this.#sizes.push(size);
    this.#cells.push(cell);
  }

  /** An empty piece counts as one of quads. */
  finish(): Piece {
    const sizes = this.#sizes.finish();
    const alike = sizes.every((size) => size === sizes[0]);
    return { indices: this.#indices.finish(), sizes: alike ? (sizes[0] ?? 4) : sizes, cells: this.#cells.finish() };
  }
}

/** Whether a piece is of faces, rather than of lines or points. */
export function hasFaces({ sizes }: Piece): boolean {
  return typeof sizes !== 'number' || sizes > 2;
}

/** The values at a blend's vertices, from those at the source's points, which have `stride` numbers each. */
export function interpolate({ ends, shares }: Blend, values: ArrayLike<number>, stride: number): Float64Array {
  const result = new Float64Array(stride * shares.length);
  for (let vertex = 0; vertex < shares.length; vertex++) {
    for (let part = 0; part < stride; part++) {
      const from = values[stride * ends[2 * vertex] + part];
      const to = values[stride * ends[2 * vertex + 1] + part];
      result[stride * vertex + part] = from === to ? from : from + shares[vertex] * (to - from);
    }
  }
  return result;
}

/** Writes twice the vector area of a polygon, whose `size` corners start at `first` in `corners`, into `normal`. */
export function areaNormal(
  positions: ArrayLike<number>,
  corners: ArrayLike<number>,
  first: number,
  size: number,
  normal: number[],
): number[] {
  const hub = 3 * corners[first];
  normal[0] = normal[1] = normal[2] = 0;
  for (let corner = first + 2; corner < first + size; corner++) {
    const a = 3 * corners[corner - 1];
    const b = 3 * corners[corner];
    for (let axis = 0; axis < 3; axis++) {
      const u = (axis + 1) % 3;
      const v = (axis + 2) % 3;
      normal[axis] +=
        (positions[a + u] - positions[hub + u]) * (positions[b + v] - positions[hub + v]) -
        (positions[a + v] - positions[hub + v]) * (positions[b + u] - positions[hub + u]);
    }
  }
  return normal;
}
