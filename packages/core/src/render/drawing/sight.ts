import { type Bounds, emptyBounds, includeBox, reachOf } from '../../scene/bounds.js';
import { heightAt } from '../../scene/projection.js';
import type { View } from '../../scene/view.js';
import type { Numbers } from '../../support/checks.js';
import { dot, magnitude } from '../../support/vectors.js';
import type { Crop } from './crop.js';

/** What a view can see, and how sharply. */
export class Sight {
  /** The four sides of the frustum, in world space. */
  readonly #planes: number[][] = [];
  /** How much further from the origin than the eye a point can be before float32 moves it by an eighth of a pixel. */
  readonly #roughReach: number;
  readonly #box = emptyBounds();

  /** `margin` is how many pixels a line or a point can reach beyond its vertices. */
  constructor({ camera, viewport, near }: View, { toClip, viewport: drawn }: Crop, margin: number) {
    for (const [axis, pixels] of [drawn.width, drawn.height].entries()) {
      const widened = 1 + (2 * (margin + 1)) / pixels;
      for (const side of [-1, 1]) {
        const plane = [0, 4, 8, 12].map((column) => widened * toClip[column + 3] + side * toClip[column + axis]);
        plane[3] -= dot(plane, camera.eye);
        this.#planes.push(plane);
      }
    }
    this.#roughReach = (2 ** 21 * heightAt(camera, near)) / viewport.height - magnitude(camera.eye);
  }

  /** False only if nothing within the moved box can show. */
  reaches(box: Bounds, transform: Numbers | null): boolean {
    if (transform) includeBox(this.#box.fill(Infinity, 0, 3).fill(-Infinity, 3), box, transform);
    for (const plane of this.#planes) if (reachOf(transform ? this.#box : box, plane) < 0) return false;
    return true;
  }

  /** Whether positions need their low parts, given the transform that the shader applies to them. */
  needsPrecision(transform: Numbers | null): boolean {
    return (transform ? Math.hypot(transform[12], transform[13], transform[14]) : 0) > this.#roughReach;
  }
}
