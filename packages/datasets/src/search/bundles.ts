import { cellSize } from '../cells/block-cells.js';
import { CellCursor } from '../cells/cursor.js';
import { POLYHEDRON, SHAPES } from '../cells/shapes.js';
import { cellStart } from '../dataset/cells.js';
import { type Block, type Mesh, spannedAxes } from '../dataset/dataset.js';
import type { Clusters } from './clusters.js';

/** The most cells in a bundle. */
export const BUNDLE_SIZE = 64;

/** The cells of a block or a mesh, in small sets of neighbours. A search tests a bundle before any of its cells. */
export interface Bundles {
  readonly count: number;
  /** Writes the cells of a bundle, and gives their number. */
  cellsOf(bundle: number, cells: Uint32Array): number;
  /** The points of a bundle's cells, perhaps with repeats and with those of blanked cells, until the next call. */
  pointsOf(bundle: number): PointRun;
}

/** The `points` from `first` up to `end`. */
export interface PointRun {
  points: Uint32Array;
  first: number;
  end: number;
}

/** A block in bricks of 4 by 4 by 4 cells, or 8 by 8 on a surface. */
export class Bricks implements Bundles {
  readonly count: number;
  readonly #nodes: Block['size'];
  readonly #cells: Block['size'];
  readonly #side: number;
  readonly #bricks: number[];
  readonly #run = { points: new Uint32Array(3 * BUNDLE_SIZE), first: 0, end: 0 };

  constructor({ size }: Block) {
    this.#nodes = size;
    this.#cells = cellSize(size);
    this.#side = Math.round(BUNDLE_SIZE ** (1 / (spannedAxes(size).length || 1)));
    this.#bricks = this.#cells.map((cells) => Math.ceil(cells / this.#side));
    this.count = this.#bricks[0] * this.#bricks[1] * this.#bricks[2];
  }

  cellsOf(brick: number, cells: Uint32Array): number {
    return this.#list(brick, this.#cells, this.#side, cells);
  }

  pointsOf(brick: number): PointRun {
    this.#run.end = this.#list(brick, this.#nodes, this.#side + 1, this.#run.points);
    return this.#run;
  }

  /** Lists the items of a lattice of this size that are within `reach` of the brick's first along each axis. */
  #list(brick: number, size: Block['size'], reach: number, items: Uint32Array): number {
    const row = (brick / this.#bricks[0]) | 0;
    const i0 = this.#side * (brick % this.#bricks[0]);
    const j0 = this.#side * (row % this.#bricks[1]);
    const k0 = this.#side * ((row / this.#bricks[1]) | 0);
    const across = Math.min(reach, size[0] - i0);
    const j1 = Math.min(j0 + reach, size[1]);
    const k1 = Math.min(k0 + reach, size[2]);
    let count = 0;
    for (let k = k0; k < k1; k++) {
      for (let j = j0; j < j1; j++) {
        const first = i0 + size[0] * (j + size[1] * k);
        for (let i = 0; i < across; i++) items[count++] = first + i;
      }
    }
    return count;
  }
}

/** A mesh in runs of cells as they are numbered, or else in the given clusters. */
export class MeshBundles implements Bundles {
  readonly count: number;
  readonly #cells: Mesh['cells'];
  readonly #clusters: Clusters | null;
  readonly #cursor: CellCursor;
  /** Whether a run's part of `connectivity` holds just its points. */
  readonly #direct: boolean;
  readonly #members = new Uint32Array(BUNDLE_SIZE);
  readonly #run: PointRun;

  constructor(mesh: Mesh, clusters: Clusters | null) {
    const { count, types, connectivity } = mesh.cells;
    this.count = clusters ? clusters.starts.length - 1 : Math.ceil(count / BUNDLE_SIZE);
    this.#cells = mesh.cells;
    this.#clusters = clusters;
    // Bundles are kept as long as the positions are, and must not keep a time step's fields alive.
    this.#cursor = new CellCursor({ ...mesh, fields: [] });
    const polyhedron = SHAPES.indexOf(POLYHEDRON);
    this.#direct = !clusters && (typeof types === 'number' ? types !== polyhedron : !types.includes(polyhedron));
    this.#run = { points: this.#direct ? connectivity : new Uint32Array(0), first: 0, end: 0 };
  }

  cellsOf(bundle: number, cells: Uint32Array): number {
    const clusters = this.#clusters;
    const first = clusters ? clusters.starts[bundle] : bundle * BUNDLE_SIZE;
    const end = clusters ? clusters.starts[bundle + 1] : Math.min(first + BUNDLE_SIZE, this.#cells.count);
    for (let at = first; at < end; at++) cells[at - first] = clusters ? clusters.order[at] : at;
    return end - first;
  }

  pointsOf(bundle: number): PointRun {
    const run = this.#run;
    if (this.#direct) {
      run.first = cellStart(this.#cells, bundle * BUNDLE_SIZE);
      run.end = cellStart(this.#cells, Math.min((bundle + 1) * BUNDLE_SIZE, this.#cells.count));
      return run;
    }
    const cursor = this.#cursor;
    const members = this.cellsOf(bundle, this.#members);
    run.end = 0;
    for (let member = 0; member < members; member++) {
      cursor.moveTo(this.#members[member]);
      if (run.end + cursor.size > run.points.length) {
        const larger = new Uint32Array(2 * (run.end + cursor.size));
        larger.set(run.points);
        run.points = larger;
      }
      for (let corner = 0; corner < cursor.size; corner++) run.points[run.end++] = cursor.points[corner];
    }
    return run;
  }
}
