import type { CameraState, Numbers, OverlayView, Vector, ViewSize } from '@triptych/core';
import { add, axesOf, dot, heightAt, subtract, toWorld, unit } from '@triptych/core/internal';

/** A position in CSS pixels, from a top left. */
export type Position = readonly [x: number, y: number];

/** A line of sight. */
export interface Ray {
  readonly origin: Vector;
  readonly direction: Vector;
}

/** Goes between the world and the CSS pixels of one viewport. */
export class Lens {
  readonly camera: CameraState;
  readonly size: ViewSize;
  /** The camera's right, up and back. */
  readonly axes: ReturnType<typeof axesOf>;

  constructor(camera: CameraState, size: ViewSize) {
    this.camera = camera;
    this.size = size;
    this.axes = axesOf(camera);
  }

  /** That of a view that is being drawn. */
  static of({ camera, viewport, pixelRatio }: OverlayView): Lens {
    return new Lens(camera, { width: viewport.width / pixelRatio, height: viewport.height / pixelRatio });
  }

  /** The size of a pixel in the world, at a point. It is 0 or less for a point that is not in front of the eye. */
  pixelAt(point: Numbers): number {
    return heightAt(this.camera, dot(subtract(this.camera.eye, point), this.axes[2])) / this.size.height;
  }

  project(point: Numbers): Position {
    const offset = subtract(point, this.camera.eye);
    const [right, up] = this.axes;
    const pixel = this.pixelAt(point);
    return [this.size.width / 2 + dot(offset, right) / pixel, this.size.height / 2 - dot(offset, up) / pixel];
  }

  /** The direction from a point to the eye. */
  toEye(point: Numbers): Vector {
    return this.camera.projection === 'perspective' ? unit(subtract(this.camera.eye, point)) : this.axes[2];
  }

  rayAt([x, y]: Position): Ray {
    const { camera, size, axes } = this;
    const pixel = heightAt(camera, 1) / size.height;
    const across = toWorld(axes, [(x - size.width / 2) * pixel, (size.height / 2 - y) * pixel, 0]);
    const forward = toWorld(axes, [0, 0, -1]);
    return camera.projection === 'perspective'
      ? { origin: [...camera.eye] as Vector, direction: unit(add(across, forward)) }
      : { origin: add(camera.eye, across), direction: forward };
  }
}

/** How far apart two positions are. */
export function distance(a: Position, b: Position): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** The position that lies `share` of the way from `a` to `b`. */
export function along(a: Position, b: Position, share: number): Position {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}

/** How far along the line from `a` to `b` it passes nearest to `at`: 0 at `a`, and 1 at `b`. */
export function shareNearest(a: Position, b: Position, at: Position): number {
  return ((at[0] - a[0]) * (b[0] - a[0]) + (at[1] - a[1]) * (b[1] - a[1])) / distance(a, b) ** 2 || 0;
}
