import type { Numbers } from '../support/checks.js';
import type { Rectangle } from '../support/pixels.js';

/** The rows to a pixel at which the outline is crossed. */
const ROWS = 8;

/** Whether a point lies in a rectangle. */
export function holds(box: Rectangle, x: number, y: number): boolean {
  return x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
}

/** A polygon on the screen, by the even-odd rule. Asking about a point costs the same however many corners it has. */
export class Lasso {
  /** Whole pixels that hold it, with one to spare on each side. */
  readonly box: Rectangle;
  readonly #viewport: Rectangle;
  /** For each row, the x at which each side crosses it. */
  readonly #crossings: number[][];

  constructor(corners: readonly Numbers[], viewport: Rectangle) {
    const [x, y, right, bottom] = [Math.min, Math.max].flatMap((extreme, far) =>
      [viewport.x, viewport.y].map((start, axis) => {
        const reach = corners.reduce((most, corner) => extreme(most, corner[axis]), corners[0][axis]);
        return (
          Math.floor(Math.min(Math.max(reach, start), start + (axis ? viewport.height : viewport.width))) + 3 * far - 1
        );
      }),
    );
    this.box = { x, y, width: right - x, height: bottom - y };
    this.#viewport = viewport;
    this.#crossings = Array.from({ length: ROWS * (bottom - y) }, () => []);
    corners.forEach(([x0, y0], i) => {
      const [x1, y1] = corners[(i + 1) % corners.length];
      const end = ROWS * (Math.min(Math.max(y0, y1), bottom) - y) - 0.5;
      for (let row = Math.ceil(ROWS * Math.max(Math.min(y0, y1) - y, 0) - 0.5); row < end; row++) {
        this.#crossings[row].push(x0 + ((x1 - x0) * (y + (row + 0.5) / ROWS - y0)) / (y1 - y0));
      }
    });
  }

  /** Whether a point is inside it, and in the viewport. */
  has(x: number, y: number): boolean {
    const crossings = this.#crossings[Math.floor(ROWS * (y - this.box.y))];
    let inside = false;
    for (let i = crossings?.length ?? 0; i--; ) if (crossings[i] <= x) inside = !inside;
    return inside && holds(this.#viewport, x, y);
  }
}
