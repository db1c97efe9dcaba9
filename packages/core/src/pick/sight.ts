import type { RenderableEntity } from '../scene/entity.js';
import { assemblyOf } from '../scene/primitives.js';
import { heightAt, toWorld } from '../scene/projection.js';
import { strokeOf } from '../scene/style.js';
import type { View } from '../scene/view.js';
import type { Numbers } from '../support/checks.js';
import { dot, moved, type Vector } from '../support/vectors.js';
import type { Region } from './box-tree.js';
import { entitiesIn, primitivesIn } from './search.js';

/** One primitive, placed in the world. */
export interface Shape {
  readonly entity: RenderableEntity;
  readonly primitive: number;
  /** Indices into the entity's positions. */
  readonly vertices: readonly number[];
  readonly corners: readonly Vector[];
  /** Half the size of a point, or half the width of a line or an edge, in the frame's pixels. */
  readonly halfWidth: number;
  /** What near, far and the clip planes leave of the world. */
  readonly kept: Region;
}

/** Pixels added round a searched box, so that rounding loses nothing on its border. */
const PADDING = 0.125;

/** The line of sight through one position of a frame, in the frame's pixels. */
export class Sight {
  readonly view: View;
  readonly x: number;
  readonly y: number;
  /** Pixels to the right of the viewport's centre, and above it. */
  readonly #aim: Numbers;
  readonly #pixelAtEye: number;
  readonly #pixelGrowth: number;

  constructor(view: View, x: number, y: number) {
    const { camera, viewport } = view;
    this.view = view;
    this.x = x;
    this.y = y;
    this.#aim = [x - viewport.x - viewport.width / 2, viewport.y + viewport.height / 2 - y];
    this.#pixelAtEye = heightAt(camera, 0) / viewport.height;
    this.#pixelGrowth = heightAt(camera, 1) / viewport.height - this.#pixelAtEye;
  }

  /** The size of a pixel in the world. */
  pixelAt(depth: number): number {
    return this.#pixelAtEye + this.#pixelGrowth * depth;
  }

  /** How far a point lies right of this line and above it, and its depth. All three are linear in the point. */
  offsetOf(point: Numbers): Vector {
    const { axes, camera } = this.view;
    const fromEye = moved(point, camera.eye, -1);
    const depth = -dot(axes[2], fromEye);
    const pixel = this.pixelAt(depth);
    return [dot(axes[0], fromEye) - this.#aim[0] * pixel, dot(axes[1], fromEye) - this.#aim[1] * pixel, depth];
  }

  /** Like {@link offsetOf}, with the first two in pixels. */
  project(point: Numbers): Vector {
    const [x, y, depth] = this.offsetOf(point);
    return [x / this.pixelAt(depth), y / this.pixelAt(depth), depth];
  }

  /** The shapes that may be drawn within `reach` pixels, in drawing order: all, or those of one dimension. */
  *shapes(reach: number, dimension?: number): Generator<Shape> {
    const { scene, surroundings, axes, near, far, layers, pixelRatio } = this.view;
    const regions: Record<number, Region> = {};
    const regionFor = (stroke: number) => (regions[stroke] ??= this.#around(reach, (stroke * pixelRatio) / 2));
    const slab = [this.#plane(toWorld(axes, [0, 0, -1]), -near), this.#plane(axes[2], far)];
    const clipped = [...slab, ...surroundings.clipPlanes];
    for (const entity of entitiesIn(scene, regionFor, dimension)) {
      const options = entity.placed;
      if (!options.visible || layers?.includes(options.layer) === false) continue;
      const stroke = strokeOf(options);
      const assembly = assemblyOf(options);
      const [halfWidth, kept] = [(stroke * pixelRatio) / 2, options.clip ? clipped : slab];
      for (const primitive of primitivesIn(entity, regionFor(stroke))) {
        const vertices = [];
        for (let corner = 0; corner < assembly.cornersOf(primitive); corner++)
          vertices.push(assembly.vertex(primitive, corner));
        const corners = vertices.map((vertex) => placed(options.positions, 3 * vertex, options.transform));
        yield { entity, primitive, vertices, corners, halfWidth, kept };
      }
    }
  }

  /** The plane of the world whose value at the eye is `atEye`. */
  #plane(normal: Vector, atEye: number): Numbers {
    return [normal[0], normal[1], normal[2], atEye - dot(normal, this.view.camera.eye)];
  }

  /** The part of the world from which a square of `halfWidth` comes within `reach` pixels, and a little more. */
  #around(reach: number, halfWidth: number): Region {
    const { axes } = this.view;
    const sides = reach ? 16 : 4;
    const region = [];
    for (let side = 0; side < sides; side++) {
      const angle = (2 * Math.PI * side) / sides;
      const [x, y] = [Math.cos(angle), Math.sin(angle)];
      const limit = reach + PADDING + halfWidth * (Math.abs(x) + Math.abs(y)) - x * this.#aim[0] - y * this.#aim[1];
      region.push(this.#plane(toWorld(axes, [x, y, -limit * this.#pixelGrowth]), limit * this.#pixelAtEye));
    }
    return region;
  }
}

function placed(positions: Numbers, at: number, matrix: Numbers | null): Vector {
  const point: Vector = [positions[at], positions[at + 1], positions[at + 2]];
  if (!matrix) return point;
  return point.map((_, i) => dot(point, [matrix[i], matrix[i + 4], matrix[i + 8]]) + matrix[i + 12]) as Vector;
}

/** The point that lies `share` of the way from `a` to `b`. */
export function between(a: Numbers, b: Numbers, share: number): Vector {
  return moved(a, moved(b, a, -1), share);
}

/** What lies in `region` of a point, a line or a triangle. */
export function clip(corners: readonly Vector[], region: Region): readonly Vector[] {
  return region.reduce((rest, plane) => {
    const heights = rest.map((corner) => dot(plane, corner) + plane[3]);
    if (heights.every((height) => height >= 0)) return rest;
    return rest.flatMap((corner, i) => {
      const next = (i + 1) % rest.length;
      const kept = heights[i] >= 0 ? [corner] : [];
      // A line has no side that leads back to its start.
      if (heights[i] >= 0 !== heights[next] >= 0 && (next || i > 1)) {
        kept.push(between(corner, rest[next], heights[i] / (heights[i] - heights[next])));
      }
      return kept;
    });
  }, corners);
}
