import { type Bounds, emptyBounds, includeBox, includeVertex, reachOf } from '../../scene/bounds.js';
import { Extent } from '../../scene/extent.js';
import type { View } from '../../scene/view.js';
import type { Numbers } from '../../support/checks.js';
import { dot } from '../../support/vectors.js';
import type { Listed } from '../cache/draw-list.js';
import type { Crop } from './crop.js';

/** The four sides of what a view can see, in the world. */
export class Frustum {
  readonly #planes: number[][] = [];

  /** `margin` is how many pixels a line or a point can reach beyond its vertices. */
  constructor({ camera }: View, { toClip, viewport }: Crop, margin: number) {
    for (const [axis, pixels] of [viewport.width, viewport.height].entries()) {
      const widened = 1 + (2 * (margin + 1)) / pixels;
      for (const side of [-1, 1]) {
        const plane = [0, 4, 8, 12].map((column) => widened * toClip[column + 3] + side * toClip[column + axis]);
        plane[3] -= dot(plane, camera.eye);
        this.#planes.push(plane);
      }
    }
  }

  /** False only if nothing of a batch can show. `revision` is that of its cohort. */
  shows(listed: Listed, revision: number): boolean {
    const { figures, slot } = listed;
    const [owner, since] = slot ? [slot.page, 0] : [listed, revision];
    if (owner.measured?.revision !== since) owner.measured = { revision: since, bounds: emptyBounds(), count: 0 };
    const { measured } = owner;
    const { length } = slot?.mesh.vertices ?? figures;
    // Only as much is measured as it takes, which is little while things keep moving in full view.
    while (!this.reaches(measured.bounds, slot && figures[0].plan.row.transform)) {
      if (measured.count === length) return false;
      for (const end = Math.min(2 * measured.count + 1, length); measured.count < end; measured.count++) {
        if (slot)
          includeVertex(measured.bounds, slot.source.streams.position.positions, slot.mesh.vertices[measured.count]);
        else includeBox(measured.bounds, Extent.of(figures[measured.count].entity).bounds, null);
      }
    }
    return true;
  }

  /** False only if nothing within the moved box can show. */
  reaches(box: Bounds, transform: Numbers | null = null): boolean {
    const moved = emptyBounds();
    includeBox(moved, box, transform);
    return moved[0] <= moved[3] && this.#planes.every((plane) => !(reachOf(moved, plane) < 0));
  }
}
