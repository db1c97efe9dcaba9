import type { Numbers, Vector } from '@triptych/core';
import { check, cross, dot } from '@triptych/core/internal';
import type { Lens } from '../lens.js';
import { AXIS_COLORS } from '../overlays/axes.js';
import { type Figure, Handle } from './handle.js';
import { Parts, PLACED_DEFAULTS, type PlacedHandleOptions, placedChecks } from './parts.js';

/** Options of {@link MoveHandle}. */
export interface MoveHandleOptions extends PlacedHandleOptions {
  /** Its own x, y and z: of length 1, at right angles, and right-handed. Default: the world's. */
  readonly axes?: readonly Numbers[];
  /** Arrows slide it along an axis, squares in a plane, and rings turn it. Default: all three. */
  readonly parts?: readonly ('arrows' | 'squares' | 'rings')[];
}

/** Where a {@link MoveHandle} is, and how it is turned. */
export interface Pose {
  readonly position: Vector;
  readonly axes: readonly Vector[];
  /** Both as an entity's `transform`. */
  readonly transform: number[];
}

const PARTS = ['arrows', 'squares', 'rings'] as const;
const NAMES = 'XYZ';

const checkAxes: check.Check = (value, name) => {
  check.listOf(check.vector([3]), 3)(value, name);
  const axes = value as Numbers[];
  const isFrame =
    axes.length === 3 &&
    axes.every((axis, i) => axes.every((other, j) => Math.abs(dot(axis, other) - +(i === j)) < 1e-4)) &&
    dot(cross(axes[0], axes[1]), axes[2]) > 0;
  if (!isFrame) check.reject(value, name, 'three directions of length 1, at right angles, and right-handed');
};

/** Moves and turns something. Give it to a scene's `overlays`, and apply what its events give. */
export class MoveHandle extends Handle<MoveHandleOptions, Pose> {
  constructor(options: MoveHandleOptions = {}) {
    const checks = { axes: checkAxes, parts: check.listOf(check.oneOf(PARTS)), ...placedChecks() };
    const axes = [0, 1, 2].map((axis) => [0, 0, 0].with(axis, 1));
    super('moveHandle', checks, { ...PLACED_DEFAULTS, axes, parts: PARTS }, options);
  }

  /** Where it is now. */
  get pose(): Pose {
    const [position, ...axes] = [this.options.position, ...this.options.axes].map((each) => [...each] as Vector);
    return { position, axes, transform: [...axes.flatMap((axis) => [...axis, 0]), ...position, 1] };
  }

  /** @internal */
  protected figureIn(lens: Lens): Figure {
    const { axes, parts: wanted } = this.options;
    const parts = new Parts(lens, this.options);
    if (!parts.isInFront) return { grips: [] };
    const moveTo = (position: Vector) => this.update({ position });
    const turn = (map: (vector: Numbers) => Vector) => this.update({ axes: axes.map(map) });
    const others = (i: number) => [(i + 1) % 3, (i + 2) % 3];
    const all = {
      arrows: axes.map((axis, i) => parts.arrow(`Move along ${NAMES[i]}`, axis, AXIS_COLORS[i], moveTo)),
      squares: axes.map((_, i) =>
        parts.square(
          `Move across ${NAMES[i]}`,
          others(i).map((j) => axes[j]),
          AXIS_COLORS[i],
          moveTo,
        ),
      ),
      rings: axes.map((axis, i) => parts.ring(`Turn about ${NAMES[i]}`, axis, 1.2, AXIS_COLORS[i], turn)),
    };
    return { grips: PARTS.flatMap((part) => (wanted.includes(part) ? all[part] : [])) };
  }

  /** @internal */
  protected valueIn(): Pose {
    return this.pose;
  }

  /** @internal */
  protected restore({ position, axes }: Pose): void {
    this.update({ position, axes });
  }
}
