import { dot, type Vector } from '../support/vectors.js';
import type { Lasso } from './lasso.js';
import type { Sight } from './sight.js';

/** Is told of a pixel's centre that a triangle covers, and returns whether to stop. */
type Cover = (x: number, y: number, depth: number) => boolean | undefined;

/** A view of a lasso's box. Its points are x and y in the frame's pixels, and a depth that is linear between them. */
export class Raster {
  readonly #sight: Sight;
  readonly #lasso: Lasso;
  readonly #depths: Float64Array;

  constructor(sight: Sight, lasso: Lasso) {
    this.#sight = sight;
    this.#lasso = lasso;
    this.#depths = new Float64Array(lasso.box.width * lasso.box.height).fill(Infinity);
  }

  /** Turns a point of the world into one of the raster, in place. */
  project(point: Vector): Vector {
    const { toClip, camera, viewport } = this.#sight.view;
    const x = point[0] - camera.eye[0];
    const y = point[1] - camera.eye[1];
    const z = point[2] - camera.eye[2];
    const scale = 1 / (toClip[3] * x + toClip[7] * y + toClip[11] * z + toClip[15]);
    point[0] = viewport.x + (viewport.width / 2) * (1 + scale * (toClip[0] * x + toClip[4] * y + toClip[8] * z));
    point[1] = viewport.y + (viewport.height / 2) * (1 - scale * (toClip[1] * x + toClip[5] * y + toClip[9] * z));
    point[2] = toClip[15] ? -dot(this.#sight.view.axes[2], [x, y, z]) : -scale;
    return point;
  }

  #cellOf(x: number, y: number): number {
    const { box } = this.#lasso;
    return (Math.floor(y) - box.y) * box.width + Math.floor(x) - box.x;
  }

  readonly write: Cover = (x, y, depth) => {
    const cell = this.#cellOf(x, y);
    if (depth < this.#depths[cell]) this.#depths[cell] = depth;
    return undefined;
  };

  /** Whether a depth is the nearest at a pixel's centre. */
  wins(x: number, y: number, depth: number): boolean {
    return depth <= this.#depths[this.#cellOf(x, y)];
  }

  /** Whether a point between the centres is in the lasso, and no more than a pixel behind the farthest of the four. */
  shows(x: number, y: number, depth: number, through: boolean): boolean {
    if (!this.#lasso.has(x, y)) return false;
    const pixel = this.#sight.pixelAt(1);
    const nearer = this.#sight.view.toClip[15] ? depth - pixel : depth * (1 + pixel);
    for (let i = 0; i < 4; i++) if (through || this.wins(x + (i & 1) - 0.5, y + (i >> 1) - 0.5, nearer)) return true;
    return false;
  }

  /** Visits the centres within a convex polygon, until told to stop. Returns whether it was. */
  fill(corners: readonly Vector[], cover: Cover): boolean {
    const { box } = this.#lasso;
    for (let i = 2; i < corners.length; i++) {
      const a = corners[0];
      const b = corners[i - 1];
      const c = corners[i];
      const left = Math.max(Math.ceil(Math.min(a[0], b[0], c[0]) - 0.5), box.x) + 0.5;
      const right = Math.min(Math.max(a[0], b[0], c[0]), box.x + box.width);
      const bottom = Math.min(Math.max(a[1], b[1], c[1]), box.y + box.height);
      for (let y = Math.max(Math.ceil(Math.min(a[1], b[1], c[1]) - 0.5), box.y) + 0.5; y <= bottom; y++) {
        for (let x = left; x <= right; x++) {
          const u = (b[0] - x) * (c[1] - y) - (b[1] - y) * (c[0] - x);
          const v = (c[0] - x) * (a[1] - y) - (c[1] - y) * (a[0] - x);
          const w = (a[0] - x) * (b[1] - y) - (a[1] - y) * (b[0] - x);
          if (Math.min(u, v, w) < 0 && Math.max(u, v, w) > 0) continue;
          if (cover(x, y, (u * a[2] + v * b[2] + w * c[2]) / (u + v + w))) return true;
        }
      }
    }
    return false;
  }
}
