// The grips that the move handle and the section handle are made of.
import type { Color, Numbers, Vector } from '@triptych/core';
import { add, check, cross, dot, moved, scale, subtract, unit } from '@triptych/core/internal';
import type { Grip, Mark } from '../controls/grips.js';
import type { Lens, Position } from '../lens.js';
import { decimal, exponentOf } from '../overlays/numbers.js';
import { type OverlayOptions, overlayChecks } from '../overlays/options.js';
import { across, offsetAt, placedAt, slideAt, snapped, turned, turning } from './motions.js';

/** What the handles that stand at a place in the world have in common. */
export interface PlacedHandleOptions extends Pick<OverlayOptions, 'visible' | 'layer'> {
  /** Default: the origin. */
  readonly position?: Numbers;
  /** Of an arrow, in pixels: from 8 to 1,024. Default: 80. */
  readonly length?: number;
  /** It slides to multiples of this from the world's origin. An arrow key moves it by one. */
  readonly snapDistance?: number | null;
  /** It turns by multiples of this, in degrees. An arrow key turns it by one, or else by 5. */
  readonly snapAngle?: number | null;
}

/** The defaults of {@link PlacedHandleOptions}. */
export const PLACED_DEFAULTS = {
  position: [0, 0, 0],
  length: 80,
  snapDistance: null,
  snapAngle: null,
  visible: true,
  layer: null,
};

/** The checks of {@link PlacedHandleOptions}. */
export function placedChecks(): check.Checks<PlacedHandleOptions> {
  const { visible, layer } = overlayChecks();
  const step = check.nullable(check.positive);
  return {
    position: check.vector([3]),
    length: check.between(8, 1024),
    snapDistance: step,
    snapAngle: step,
    visible,
    layer,
  };
}

/** An arrow that points at the eye, or a square seen edge on, by more than these would jump with each pixel. */
const [END_ON, EDGE_ON] = [0.98, 0.2];

const RING_SIDES = 64;

/** Makes the grips of one handle in one view. */
export class Parts {
  readonly #lens: Lens;
  readonly #options: Required<PlacedHandleOptions>;
  readonly #toEye: Vector;
  /** The length of an arrow in the world. */
  readonly #size: number;

  constructor(lens: Lens, options: Required<PlacedHandleOptions>) {
    this.#lens = lens;
    this.#options = options;
    this.#toEye = lens.toEye(options.position);
    this.#size = options.length * lens.pixelAt(options.position);
  }

  get isInFront(): boolean {
    return this.#size > 0;
  }

  /** Where the point shows that lies some arrows' lengths from the handle. */
  project(offset: Numbers): Position {
    return this.#lens.project(moved(this.#options.position, offset, this.#size));
  }

  /** An arrow that slides the handle along an axis. */
  arrow(name: string, axis: Numbers, color: Color, moveTo: (position: Vector) => void): Grip {
    const [lens, { position, snapDistance }] = [this.#lens, this.#options];
    const slide = (way: number) => moveTo(placedAt(position, axis, snapped(dot(position, axis) + way, snapDistance)));
    const side = scale(unit(cross(axis, this.#toEye)), 0.075);
    const neck = scale(axis, 0.78);
    const marks: Mark[] = [
      { points: [scale(axis, 0.12), neck].map((each) => this.project(each)), color, width: 3 },
      { points: [axis, add(neck, side), subtract(neck, side)].map((each) => this.project(each)), color },
    ];
    return {
      name,
      marks: Math.abs(dot(axis, this.#toEye)) < END_ON ? marks : [],
      drag(from) {
        const start = slideAt(lens, position, axis, from) ?? 0;
        return (to) => {
          const now = slideAt(lens, position, axis, to);
          if (now !== undefined) slide(now - start);
        };
      },
      nudge: ([right, down]) => slide((right - down) * (snapDistance ?? decimal(1, exponentOf(this.#size / 4)))),
    };
  }

  /** A square that slides the handle in the plane of two axes. It lies on the sides of them that face the eye. */
  square(name: string, axes: readonly Numbers[], color: Color, moveTo: (position: Vector) => void): Grip {
    const [lens, { position, snapDistance }] = [this.#lens, this.#options];
    const normal = cross(axes[0], axes[1]);
    const [u, v] = axes.map((axis) => scale(axis, dot(axis, this.#toEye) < -1e-6 ? -1 : 1));
    const points = [
      [0.24, 0.24],
      [0.48, 0.24],
      [0.48, 0.48],
      [0.24, 0.48],
    ].map(([a, b]) => this.project(moved(scale(u, a), v, b)));
    return {
      name,
      marks:
        Math.abs(dot(normal, this.#toEye)) > EDGE_ON ? [{ points, color: [color[0], color[1], color[2], 0.7] }] : [],
      pointerOnly: true,
      drag(from) {
        const start = offsetAt(lens, position, normal, from);
        return (to) => {
          const now = offsetAt(lens, position, normal, to);
          if (!start || !now) return;
          const free = add(position, subtract(now, start));
          const onGrid = (point: Vector, axis: Numbers) =>
            placedAt(point, axis, snapped(dot(free, axis), snapDistance));
          moveTo(axes.reduce(onGrid, [...position] as Vector));
        };
      },
    };
  }

  /** A ring that turns the handle about an axis. Its far half shows only while it faces the eye. */
  ring(
    name: string,
    axis: Numbers,
    radius: number,
    color: Color,
    turn: (map: (vector: Numbers) => Vector) => void,
  ): Grip {
    const [lens, { position, length, snapAngle }] = [this.#lens, this.#options];
    const isWhole = Math.abs(dot(axis, this.#toEye)) > 0.9;
    const nearest = isWhole ? across(axis)[0] : unit(moved(this.#toEye, axis, -dot(axis, this.#toEye)));
    const sides = isWhole ? RING_SIDES : RING_SIDES / 2;
    const points = Array.from({ length: sides + 1 }, (_, i) =>
      this.project(scale(turned(nearest, axis, (360 * (i - sides / 2)) / RING_SIDES), radius)),
    );
    const turnBy = (degrees: number) => turn((vector) => turned(vector, axis, snapped(degrees, snapAngle)));
    return {
      name,
      marks: [{ points, color, width: 2.5 }],
      drag(from) {
        const angleAt = turning(lens, position, axis, radius * length, from);
        return (to) => {
          const degrees = angleAt(to);
          if (degrees !== undefined) turnBy(degrees);
        };
      },
      nudge: ([right, down]) => turnBy((right - down) * (snapAngle ?? 5)),
    };
  }
}
