import { CellCursor } from '../cells/cursor.js';
import { CELL, type Cells, cellStart, cellType, hasCellType } from '../dataset/cells.js';
import type { Mesh, Reals } from '../dataset/dataset.js';
import { GrowingList } from '../support/growing-list.js';
import { inBatches, type Work } from '../support/work.js';
import { BUNDLE_SIZE, type Bundles, type Heights } from './bundles.js';
import type { Clusters } from './clusters.js';

const BELOW = 1;
const NOT_BELOW = 2;

/** A mesh in runs of cells as they are numbered, or else in the given clusters. */
export class MeshBundles implements Bundles {
  readonly count: number;
  readonly sorted: boolean;
  readonly #cells: Cells;
  readonly #clusters: Clusters | null;
  readonly #cursor: CellCursor;
  readonly #members = new Uint32Array(BUNDLE_SIZE);
  /** Whether a bundle's points are a stretch of `connectivity`. Otherwise they are gathered. */
  readonly #inPlace: boolean;
  readonly #gathered = new GrowingList();
  /** The present bundle's points. Its cell n has those from `#starts[n]` up to `#starts[n + 1]`. */
  #points: Uint32Array;
  readonly #starts = new Int32Array(BUNDLE_SIZE + 1);

  constructor(mesh: Mesh, clusters: Clusters | null = null) {
    this.count = clusters ? clusters.starts.length - 1 : Math.ceil(mesh.cells.count / BUNDLE_SIZE);
    this.sorted = clusters !== null;
    this.#cells = mesh.cells;
    this.#clusters = clusters;
    // Bundles are kept as long as the positions are, and must not keep a time step's fields alive.
    this.#cursor = new CellCursor({ ...mesh, fields: [] });
    this.#inPlace = !clusters && !hasCellType(mesh.cells, CELL.polyhedron);
    this.#points = mesh.cells.connectivity;
  }

  cellsOf(bundle: number, cells: Uint32Array): number {
    const clusters = this.#clusters;
    const first = clusters ? clusters.starts[bundle] : bundle * BUNDLE_SIZE;
    const end = clusters ? clusters.starts[bundle + 1] : Math.min(first + BUNDLE_SIZE, this.#cells.count);
    for (let at = first; at < end; at++) cells[at - first] = clusters ? clusters.order[at] : at;
    return end - first;
  }

  *extremes(values: Reals, stride: number): Work<Float64Array> {
    const extremes = new Float64Array(2 * stride * this.count);
    const seen = new Int32Array(stride === 3 ? values.length / 3 : 0);
    const addRun = (first: number, end: number) => {
      for (let bundle = first; bundle < end; bundle++) {
        if (stride === 3) this.writeBox(bundle, values, seen, extremes, 6 * bundle);
        else this.#writeRange(bundle, values, extremes);
      }
    };
    yield* inBatches(this.count, addRun, 512);
    return extremes;
  }

  /** Writes a bundle's box. Its cells share most points, so `seen` notes the last bundle of each, counted from 1. */
  writeBox(bundle: number, positions: Reals, seen: Int32Array, boxes: Float64Array, at: number): void {
    const end = this.#open(bundle);
    const points = this.#points;
    let x0 = Infinity;
    let y0 = Infinity;
    let z0 = Infinity;
    let x1 = -Infinity;
    let y1 = -Infinity;
    let z1 = -Infinity;
    for (let each = this.#starts[0]; each < end; each++) {
      const point = points[each];
      if (seen[point] === bundle + 1) continue;
      seen[point] = bundle + 1;
      const x = positions[3 * point];
      const y = positions[3 * point + 1];
      const z = positions[3 * point + 2];
      if (x < x0) x0 = x;
      if (x > x1) x1 = x;
      if (y < y0) y0 = y;
      if (y > y1) y1 = y;
      if (z < z0) z0 = z;
      if (z > z1) z1 = z;
    }
    boxes[at] = x0;
    boxes[at + 1] = y0;
    boxes[at + 2] = z0;
    boxes[at + 3] = x1;
    boxes[at + 4] = y1;
    boxes[at + 5] = z1;
  }

  #writeRange(bundle: number, values: Reals, ranges: Float64Array): void {
    const end = this.#open(bundle);
    const points = this.#points;
    let low = Infinity;
    let high = -Infinity;
    for (let each = this.#starts[0]; each < end; each++) {
      const value = values[points[each]];
      if (value < low) low = value;
      if (value > high) high = value;
    }
    ranges[2 * bundle] = low;
    ranges[2 * bundle + 1] = high;
  }

  sifter(heights: Heights, crossed: GrowingList): (bundle: number) => void {
    const sides = new Uint8Array(this.#cursor.positions.length / 3);
    return (bundle) => this.#sift(bundle, heights, sides, crossed);
  }

  /** `sides` keeps the side of each point that has been met. */
  #sift(bundle: number, heights: Heights, sides: Uint8Array, crossed: GrowingList): void {
    const count = this.#openCells(bundle);
    const points = this.#points;
    const starts = this.#starts;
    for (let member = 0, at = starts[0]; member < count; member++) {
      let both = 0;
      for (const end = starts[member + 1]; at < end; at++) {
        const point = points[at];
        sides[point] ||= heights.heightOf(point) < 0 ? BELOW : NOT_BELOW;
        both |= sides[point];
      }
      if (both === (BELOW | NOT_BELOW)) crossed.push(this.#members[member]);
    }
  }

  /** As {@link #openCells}, where only the first start is needed. Gives the end of the points. */
  #open(bundle: number): number {
    if (!this.#inPlace) return this.#starts[this.#openCells(bundle)];
    this.#starts[0] = cellStart(this.#cells, bundle * BUNDLE_SIZE);
    return cellStart(this.#cells, Math.min((bundle + 1) * BUNDLE_SIZE, this.#cells.count));
  }

  /** Makes a bundle the present one, and gives its number of cells. */
  #openCells(bundle: number): number {
    const cells = this.#cells;
    const members = this.#members;
    const starts = this.#starts;
    const count = this.cellsOf(bundle, members);
    if (this.#inPlace) {
      for (let member = 0; member <= count; member++) starts[member] = cellStart(cells, members[0] + member);
      return count;
    }
    const gathered = this.#gathered;
    gathered.length = 0;
    for (let member = 0; member < count; member++) {
      const cell = members[member];
      if (cellType(cells, cell) === CELL.polyhedron) {
        this.#cursor.moveTo(cell);
        gathered.append(this.#cursor.points, 0, this.#cursor.size);
      } else {
        gathered.append(cells.connectivity, cellStart(cells, cell), cellStart(cells, cell + 1));
      }
      starts[member + 1] = gathered.length;
    }
    this.#points = gathered.items;
    return count;
  }
}
