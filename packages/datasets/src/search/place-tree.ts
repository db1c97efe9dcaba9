import { emptyBox, widenBox } from '../cells/measures.js';
import { stage, type Work } from '../support/work.js';
import { type Clusters, cluster } from './clusters.js';

const BRANCHES = 8;

/** The nodes at one height of a tree. Each has a cluster of the `boxes` below it. */
interface Tier extends Clusters {
  readonly boxes: Float64Array;
}

/** Finds which of many boxes hold a place. */
export class PlaceTree {
  /** The box round them all. */
  readonly bounds: Float64Array;
  readonly #tiers: readonly Tier[];

  private constructor(tiers: readonly Tier[], bounds: Float64Array) {
    this.#tiers = tiers;
    this.bounds = bounds;
  }

  /** A tree over boxes of six numbers each. */
  static *over(leaves: Float64Array): Work<PlaceTree> {
    const tiers: Tier[] = [];
    let boxes = leaves.length ? leaves : new Float64Array(6).fill(Number.NaN);
    do {
      const clusters = yield* stage(cluster(centresOf(boxes), BRANCHES), tiers.length ? 1 : 0, 1);
      tiers.push({ ...clusters, boxes });
      boxes = enclose(boxes, clusters);
    } while (boxes.length > 6);
    return new PlaceTree(tiers, boxes);
  }

  /** Visits each box that holds the place until `visit` gives true, and says whether it did. */
  some(place: Float64Array, visit: (box: number) => boolean): boolean {
    return this.#descend(this.#tiers.length - 1, 0, place, visit);
  }

  #descend(height: number, node: number, place: Float64Array, visit: (box: number) => boolean): boolean {
    const { order, starts, boxes } = this.#tiers[height];
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      const child = order[at];
      if (!holds(boxes, 6 * child, place)) continue;
      if (height ? this.#descend(height - 1, child, place, visit) : visit(child)) return true;
    }
    return false;
  }
}

/** Whether the box at `at` in `boxes` holds a place. */
export function holds(boxes: Float64Array, at: number, place: Float64Array): boolean {
  return (
    place[0] >= boxes[at] &&
    place[0] <= boxes[at + 3] &&
    place[1] >= boxes[at + 1] &&
    place[1] <= boxes[at + 4] &&
    place[2] >= boxes[at + 2] &&
    place[2] <= boxes[at + 5]
  );
}

function centresOf(boxes: Float64Array): Float64Array {
  const centres = new Float64Array(boxes.length / 2);
  for (let at = 0; at < centres.length; at += 3) {
    for (let axis = 0; axis < 3; axis++) centres[at + axis] = (boxes[2 * at + axis] + boxes[2 * at + axis + 3]) / 2;
  }
  return centres;
}

/** The box round each cluster of boxes. */
function enclose(boxes: Float64Array, { order, starts }: Clusters): Float64Array {
  const outer = new Float64Array(6 * (starts.length - 1));
  for (let node = 0; node < starts.length - 1; node++) {
    emptyBox(outer, 6 * node);
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      const from = 6 * order[at];
      if (!(boxes[from] <= boxes[from + 3])) continue;
      widenBox(outer, 6 * node, boxes, from);
      widenBox(outer, 6 * node, boxes, from + 3);
    }
  }
  return outer;
}
