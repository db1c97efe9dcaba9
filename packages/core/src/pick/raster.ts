import type { Numbers } from '../support/checks.js';
import type { Lasso } from './lasso.js';
import type { LineOfSight } from './line-of-sight.js';

/** A view of a lasso's box. Its points are x and y in the frame's pixels, and a depth that is linear between them. */
export interface Raster {
  /** Turns a point of the world into one of the raster, in place. It comes nearer by `offset`, as by `depthOffset`. */
  project(point: number[], offset: number): number[];
  /** Whether a point between the centres is in the lasso, and no more than a pixel behind the farthest of the four. */
  shows(x: number, y: number, depth: number): boolean;
  /**
   * Visits the centres within a convex polygon, to write its depths or else to test them. A test gives 2 if the polygon
   * shows at a centre in the lasso, 1 if it is hidden at them all, and 0 if it covers none.
   */
  fill(corners: readonly Numbers[], writes?: boolean): number;
}

/** A raster on which nothing hides anything yet. */
export function rasterOf(sight: LineOfSight, lasso: Lasso): Raster {
  const { toClip, camera, viewport, pixelRatio, axes } = sight.view;
  const { x: left, y: top, width, height } = lasso.box;
  const pixel = sight.pixelAt(1);
  const orthographic = camera.projection === 'orthographic';
  const depths = new Float64Array(width * height).fill(Infinity);
  const cellOf = (x: number, y: number) => Math.floor(y - top) * width + Math.floor(x - left);
  const nearer = (depth: number, pixels: number) => depth - pixels * pixel * (orthographic ? 1 : -depth);
  return {
    project(point, offset) {
      const x = point[0] - camera.eye[0];
      const y = point[1] - camera.eye[1];
      const z = point[2] - camera.eye[2];
      const depth = -(axes[2][0] * x + axes[2][1] * y + axes[2][2] * z);
      const scale = orthographic ? 1 : 1 / depth;
      point[0] = viewport.x + (viewport.width / 2) * (1 + scale * (toClip[0] * x + toClip[4] * y + toClip[8] * z));
      point[1] = viewport.y + (viewport.height / 2) * (1 - scale * (toClip[1] * x + toClip[5] * y + toClip[9] * z));
      point[2] = nearer(orthographic ? depth : -scale, offset * pixelRatio);
      return point;
    },

    shows(x, y, depth) {
      const cell = cellOf(x - 0.5, y - 0.5);
      return (
        lasso.has(x, y) &&
        nearer(depth, 1) <= Math.max(depths[cell], depths[cell + 1], depths[cell + width], depths[cell + width + 1])
      );
    },

    fill(corners, writes) {
      let cover = 0;
      for (let i = 2; i < corners.length; i++) {
        const a = corners[0];
        const b = corners[i - 1];
        const c = corners[i];
        const first = Math.ceil(Math.max(Math.min(a[0], b[0], c[0]), left) - 0.5) + 0.5;
        const right = Math.min(Math.max(a[0], b[0], c[0]), left + width);
        const bottom = Math.min(Math.max(a[1], b[1], c[1]), top + height);
        for (let y = Math.ceil(Math.max(Math.min(a[1], b[1], c[1]), top) - 0.5) + 0.5; y <= bottom; y++) {
          for (let x = first; x <= right; x++) {
            const u = (b[0] - x) * (c[1] - y) - (b[1] - y) * (c[0] - x);
            const v = (c[0] - x) * (a[1] - y) - (c[1] - y) * (a[0] - x);
            const w = (a[0] - x) * (b[1] - y) - (a[1] - y) * (b[0] - x);
            if (u * v < 0 || v * w < 0 || w * u < 0) continue;
            const depth = (u * a[2] + v * b[2] + w * c[2]) / (u + v + w);
            const cell = cellOf(x, y);
            if (writes) {
              if (depth < depths[cell]) depths[cell] = depth;
            } else if (u + v + w && lasso.has(x, y)) {
              if (depth <= depths[cell]) return 2;
              cover = 1;
            }
          }
        }
      }
      return cover;
    },
  };
}
