import { cellSize } from '../cells/block-cells.js';
import { type GridSize, type Reals, spannedAxes } from '../dataset/dataset.js';
import type { GrowingList } from '../support/growing-list.js';
import { inBatches, type Work } from '../support/work.js';
import { BUNDLE_SIZE, type Bundles, type Heights } from './bundles.js';

/** A block in bricks of 4 by 4 by 4 cells, or 8 by 8 on a surface. */
export class Bricks implements Bundles {
  readonly count: number;
  readonly sorted = false;
  readonly #nodes: Int32Array;
  readonly #cells: Int32Array;
  readonly #bricks: Int32Array;
  readonly #side: number;
  /** The i, j and k of the present brick's first cell, and how many cells it has along each axis. */
  readonly #first = new Int32Array(3);
  readonly #extent = new Int32Array(3);

  constructor(size: GridSize) {
    this.#nodes = Int32Array.from(size);
    this.#cells = Int32Array.from(cellSize(size));
    this.#side = [1, 64, 8, 4][spannedAxes(size).length];
    this.#bricks = this.#cells.map((cells) => Math.ceil(cells / this.#side));
    this.count = this.#bricks[0] * this.#bricks[1] * this.#bricks[2];
  }

  cellsOf(brick: number, cells: Uint32Array): number {
    this.#moveTo(brick);
    const extent = this.#extent;
    let count = 0;
    for (let k = 0; k < extent[2]; k++) {
      for (let j = 0; j < extent[1]; j++) {
        const row = this.#indexIn(this.#cells, j, k);
        for (let i = 0; i < extent[0]; i++) cells[count++] = row + i;
      }
    }
    return count;
  }

  /** It reads the nodes in the order in which they are stored, which is far quicker than brick by brick. */
  *extremes(values: Reals, stride: number): Work<Float64Array> {
    const [ni, nj, nk] = this.#nodes;
    const [bi, bj, bk] = this.#bricks;
    const side = this.#side;
    const extremes = noExtremes(this.count, stride);
    const width = 2 * stride * bi;
    const ofRow = new Float64Array(width);
    const addRows = (first: number, end: number) => {
      for (let row = first; row < end; row++) {
        for (let part = 0; part < stride; part++) rowExtremes(values, stride * ni * row, ni, side, stride, part, ofRow);
        const [j, k] = [row % nj, Math.floor(row / nj)];
        // A row between bricks belongs to both.
        for (let c = Math.max(Math.ceil(k / side) - 1, 0); c * side <= k && c < bk; c++) {
          for (let b = Math.max(Math.ceil(j / side) - 1, 0); b * side <= j && b < bj; b++) {
            widen(extremes, width * (b + bj * c), ofRow, stride);
          }
        }
      }
    };
    yield* inBatches(nj * nk, addRows, Math.ceil(2 ** 16 / ni));
    return extremes;
  }

  sifter(heights: Heights, crossed: GrowingList): (brick: number) => void {
    const below = new Uint8Array(3 * BUNDLE_SIZE);
    return (brick) => this.#sift(brick, heights, below, crossed);
  }

  #sift(brick: number, heights: Heights, below: Uint8Array, crossed: GrowingList): void {
    this.#moveTo(brick);
    const nodes = this.#nodes;
    const extent = this.#extent;
    // Along an axis with one node, a cell's two ends are the same.
    const ni = Math.min(extent[0] + 1, nodes[0]);
    const nj = Math.min(extent[1] + 1, nodes[1]);
    const nk = Math.min(extent[2] + 1, nodes[2]);
    const di = ni > 1 ? 1 : 0;
    const dj = nj > 1 ? ni : 0;
    const dk = nk > 1 ? ni * nj : 0;
    for (let k = 0, at = 0; k < nk; k++) {
      for (let j = 0; j < nj; j++) {
        const row = this.#indexIn(nodes, j, k);
        for (let i = 0; i < ni; i++) below[at++] = +(heights.heightOf(row + i) < 0);
      }
    }
    for (let k = 0; k < extent[2]; k++) {
      for (let j = 0; j < extent[1]; j++) {
        const row = this.#indexIn(this.#cells, j, k);
        let at = j * dj + k * dk;
        let before = below[at] + below[at + dj] + below[at + dk] + below[at + dj + dk];
        for (let i = 0; i < extent[0]; i++) {
          at += di;
          const after = below[at] + below[at + dj] + below[at + dk] + below[at + dj + dk];
          if ((before + after) % 8) crossed.push(row + i);
          before = after;
        }
      }
    }
  }

  #moveTo(brick: number): void {
    for (let axis = 0, rest = brick; axis < 3; axis++) {
      this.#first[axis] = this.#side * (rest % this.#bricks[axis]);
      this.#extent[axis] = Math.min(this.#side, this.#cells[axis] - this.#first[axis]);
      rest = (rest / this.#bricks[axis]) | 0;
    }
  }

  /** Where a row of the present brick starts, among the block's nodes or its cells. */
  #indexIn(size: Int32Array, j: number, k: number): number {
    const first = this.#first;
    return first[0] + size[0] * (first[1] + j + size[1] * (first[2] + k));
  }
}

/** Writes the extremes of one `part` of the values in each brick along a row of `count` nodes, which starts at `start`. */
function rowExtremes(
  values: Reals,
  start: number,
  count: number,
  side: number,
  stride: number,
  part: number,
  extremes: Float64Array,
): void {
  const last = start + stride * (count - 1) + part;
  for (let at = part, from = start + part; at < extremes.length; at += 2 * stride, from += stride * side) {
    let low = Infinity;
    let high = -Infinity;
    for (let each = from, end = Math.min(last, from + stride * side); each <= end; each += stride) {
      const value = values[each];
      if (value < low) low = value;
      if (value > high) high = value;
    }
    extremes[at] = low;
    extremes[at + stride] = high;
  }
}

function widen(extremes: Float64Array, start: number, more: Float64Array, stride: number): void {
  for (let part = 0; part < stride; part++) {
    for (let at = part; at < more.length; at += 2 * stride) {
      if (more[at] < extremes[start + at]) extremes[start + at] = more[at];
      if (more[at + stride] > extremes[start + at + stride]) extremes[start + at + stride] = more[at + stride];
    }
  }
}

/** The extremes of `count` bundles that have no points. */
function noExtremes(count: number, stride: number): Float64Array {
  const extremes = new Float64Array(2 * stride * count);
  for (let at = 0; at < extremes.length; at += 2 * stride) {
    for (let part = at; part < at + stride; part++) {
      extremes[part] = Infinity;
      extremes[part + stride] = -Infinity;
    }
  }
  return extremes;
}
