import { CellCursor, topologyOf } from '../cells/cursor.js';
import type { Mesh, Reals, Source } from '../dataset/dataset.js';
import { Memo } from '../support/memo.js';
import { inBatches, stage, type Work } from '../support/work.js';
import { Bricks, BUNDLE_SIZE, type Bundles, MeshBundles, type PointRun } from './bundles.js';
import { type Clusters, cluster } from './clusters.js';

/** How many runs of a mesh's cells are looked at, and what share of their pairs may overlap, for it to be in order. */
const SAMPLED_RUNS = 128;
const MOST_OVERLAPS = 0.02;

const asNumbered = /* @__PURE__ */ new Memo<CellIndex | 'scattered'>();
const sorted = /* @__PURE__ */ new Memo<CellIndex>();

/** An index whose bundles are as compact as can be. A mesh is sorted for it, once. */
export function* compactIndex(source: Source): Work<CellIndex> {
  return yield* sorted.get(inputsOf(source), function* () {
    return new CellIndex(source, 'cells' in source ? yield* clusterCells(source) : null);
  });
}

/**
 * An index that is worth its cost for one cut. Most meshes number neighbours together, and need no sorting. For the
 * others, sorting costs far more than looking at every cell, so there is no index until the second cut.
 */
export function* cuttingIndex(source: Source): Work<CellIndex | null> {
  const inputs = inputsOf(source);
  if (!('cells' in source) || sorted.peek(inputs)) return yield* compactIndex(source);
  const known = asNumbered.peek(inputs);
  if (known) return known === 'scattered' ? yield* compactIndex(source) : known;
  const index = new CellIndex(source);
  const inOrder = isInOrder(source, index.bundles);
  asNumbered.keep(inputs, inOrder ? index : 'scattered');
  return inOrder ? index : null;
}

function inputsOf(source: Source): unknown[] {
  return [source.positions, ...topologyOf(source)];
}

/** Whether runs of cells from all over a mesh's list seldom overlap. */
function isInOrder({ positions }: Mesh, runs: Bundles): boolean {
  const count = Math.min(SAMPLED_RUNS, runs.count);
  const boxes = new Float64Array(6 * count);
  let overlaps = 0;
  for (let a = 0; a < 6 * count; a += 6) {
    writeBox(positions, runs.pointsOf(Math.floor((a * runs.count) / boxes.length)), boxes, a);
    for (let b = 0; b < a; b += 6) {
      const meet = (axis: number) => boxes[a + axis] <= boxes[b + axis + 3] && boxes[b + axis] <= boxes[a + axis + 3];
      if (meet(0) && meet(1) && meet(2)) overlaps++;
    }
  }
  return overlaps <= (MOST_OVERLAPS * count ** 2) / 2;
}

function* clusterCells(mesh: Mesh): Work<Clusters> {
  const cursor = new CellCursor(mesh);
  const { positions } = mesh;
  const centres = new Float64Array(3 * cursor.count);
  const findCentres = inBatches(cursor.count, (first, end) => {
    for (let cell = first; cell < end; cell++) {
      cursor.moveTo(cell);
      const { points, size } = cursor;
      for (let axis = 0; axis < 3; axis++) {
        let sum = 0;
        for (let corner = 0; corner < size; corner++) sum += positions[3 * points[corner] + axis];
        centres[3 * cell + axis] = sum / size;
      }
    }
  });
  yield* stage(findCentres, 0, 0.3);
  return yield* stage(cluster(centres, BUNDLE_SIZE), 0.3, 1);
}

/** Bundles with what is known of each. */
export class CellIndex {
  readonly bundles: Bundles;
  readonly #positions: Reals;
  readonly #ranges = new Memo<Float64Array>();
  #boxes: Float64Array | undefined;

  constructor(source: Source, clusters: Clusters | null = null) {
    this.bundles = 'cells' in source ? new MeshBundles(source, clusters) : new Bricks(source);
    this.#positions = source.positions;
  }

  /** The box round each bundle. */
  *boxes(): Work<Float64Array> {
    if (this.#boxes) return this.#boxes;
    const boxes = new Float64Array(6 * this.bundles.count);
    yield* this.#forEach((bundle, run) => writeBox(this.#positions, run, boxes, 6 * bundle));
    this.#boxes = boxes;
    return boxes;
  }

  /** The least and the greatest of some values at the points of each bundle. */
  ranges(values: Reals): Work<Float64Array> {
    return this.#ranges.get([values], () => this.#findRanges(values));
  }

  *#findRanges(values: Reals): Work<Float64Array> {
    const ranges = new Float64Array(2 * this.bundles.count);
    yield* this.#forEach((bundle, run) => writeRange(values, run, ranges, 2 * bundle));
    return ranges;
  }

  #forEach(visit: (bundle: number, run: PointRun) => void): Work<void> {
    const { bundles } = this;
    const visitRun = (first: number, end: number) => {
      for (let bundle = first; bundle < end; bundle++) visit(bundle, bundles.pointsOf(bundle));
    };
    return inBatches(bundles.count, visitRun, 1024);
  }
}

/** Every coordinate of a dataset passes through here, so the box is kept in variables. */
function writeBox(positions: Reals, { points, first, end }: PointRun, boxes: Float64Array, at: number): void {
  let x0 = Infinity;
  let y0 = Infinity;
  let z0 = Infinity;
  let x1 = -Infinity;
  let y1 = -Infinity;
  let z1 = -Infinity;
  for (let each = first; each < end; each++) {
    const from = 3 * points[each];
    const x = positions[from];
    const y = positions[from + 1];
    const z = positions[from + 2];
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

function writeRange(values: Reals, { points, first, end }: PointRun, ranges: Float64Array, at: number): void {
  let low = Infinity;
  let high = -Infinity;
  for (let each = first; each < end; each++) {
    const value = values[points[each]];
    if (value < low) low = value;
    if (value > high) high = value;
  }
  ranges[at] = low;
  ranges[at + 1] = high;
}
