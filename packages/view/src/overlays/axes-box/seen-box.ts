import type { Bounds, OverlayView } from '@triptych/core';
import { distance, Lens, type Position } from '../../lens.js';

/** The numbers of x, y and z. */
export const AXES = [0, 1, 2];

/** A place in the box: for each axis, 0 at its least and 1 at its greatest. */
type Shares = readonly number[];

/** A box as one view sees it, in the frame's pixels. */
export class SeenBox {
  readonly isInFront: boolean;
  readonly #bounds: Bounds;
  readonly #lens: Lens;
  readonly #pixelRatio: number;

  constructor(bounds: Bounds, view: OverlayView) {
    this.#bounds = bounds;
    this.#lens = Lens.of(view);
    this.#pixelRatio = view.pixelRatio;
    const corners = [0, 1].flatMap((end) => edgesAlong(0).map((edge) => edge.with(0, end)));
    this.isInFront = corners.every((corner) => this.#lens.pixelAt(this.#pointAt(corner)) > 0);
  }

  /** The edges along an axis that a far wall has. */
  farEdges(axis: number): Position[][] {
    return edgesAlong(axis)
      .filter((edge) => this.#farWallsAt(edge, axis))
      .map((edge) => this.#lineAlong(axis, edge));
  }

  /** The lines across the far walls, at a share of an axis. */
  gridLines(axis: number, share: number): Position[][] {
    return AXES.flatMap((wall) =>
      [0, 1].flatMap((side) =>
        wall !== axis && this.#isFar(wall, side)
          ? [this.#lineAlong(3 - axis - wall, [0, 0, 0].with(axis, share).with(wall, side))]
          : [],
      ),
    );
  }

  /** The ends of the edge that has an axis's values. */
  labelledEdge(axis: number): Position[] {
    return this.#lineAlong(axis, this.#labelled(axis));
  }

  onLabelledEdge(axis: number, share: number): Position {
    return this.#project(this.#labelled(axis).with(axis, share));
  }

  /** The direction across an edge that leads out of the box. */
  awayFrom(start: Position, end: Position): Position {
    const middle = this.#project([0.5, 0.5, 0.5]);
    const length = distance(start, end);
    const [x, y] = [(start[1] - end[1]) / length, (end[0] - start[0]) / length];
    return x * (start[0] - middle[0]) + y * (start[1] - middle[1]) < 0 ? [-x, -y] : [x, y];
  }

  /** Of the edges on the outline, that which is lowest or, if they are steep, furthest left. */
  #labelled(axis: number): Shares {
    const rank = (edge: Shares) => {
      const [start, end] = this.#lineAlong(axis, edge);
      const [x, y] = this.awayFrom(start, end);
      return this.#farWallsAt(edge, axis) === 1 ? y - 0.3 * x || 0 : -Infinity;
    };
    return edgesAlong(axis).reduce((best, edge) => (rank(edge) > rank(best) ? edge : best));
  }

  #farWallsAt(edge: Shares, axis: number): number {
    return AXES.filter((wall) => wall !== axis && this.#isFar(wall, edge[wall])).length;
  }

  /** One that is seen edge on counts. */
  #isFar(wall: number, side: number): boolean {
    return this.#lens.toEye(this.#pointAt([0.5, 0.5, 0.5].with(wall, side)))[wall] * (side ? 1 : -1) < 1e-9;
  }

  #lineAlong(axis: number, through: Shares): Position[] {
    return [0, 1].map((end) => this.#project(through.with(axis, end)));
  }

  #pointAt(shares: Shares): number[] {
    return shares.map((share, axis) => this.#bounds[axis] * (1 - share) + this.#bounds[axis + 3] * share);
  }

  #project(shares: Shares): Position {
    const [x, y] = this.#lens.project(this.#pointAt(shares));
    return [x * this.#pixelRatio, y * this.#pixelRatio];
  }
}

/** Where the four edges along an axis start. */
function edgesAlong(axis: number): Shares[] {
  return [0, 1, 2, 3].map((i) => [0, 0, 0].with((axis + 1) % 3, i & 1).with((axis + 2) % 3, i >> 1));
}
