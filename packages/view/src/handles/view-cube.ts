import type { CameraState, Color, Numbers, Vector } from '@triptych/core';
import { check, dot, moved, scale } from '@triptych/core/internal';
import type { Grip, GripView, Mark } from '../controls/grips.js';
import { anglesToward, DEGREES_PER_PIXEL, FRAMES, orbited, turnedTo, type UpAxis } from '../controls/orientation.js';
import type { Lens, Position } from '../lens.js';
import {
  CORNERS,
  type Corner,
  checkOffset,
  OVERLAY_DEFAULTS,
  type OverlayOptions,
  overlayChecks,
  placeInCorner,
} from '../overlays/options.js';
import { cornerRoom, rooms } from '../overlays/room.js';
import { type Caption, type Figure, Handle } from './handle.js';

/** Options of {@link ViewCube}. Its text is dark unless `color` is given, and has a default `size` of 11. */
export interface ViewCubeOptions extends OverlayOptions {
  /** Give it that of the controls. Default: 'y'. */
  readonly up?: UpAxis;
  /** Default: 'bottom-right'. */
  readonly corner?: Corner;
  /** From the corner, across and down or up. Default: [12, 12]. */
  readonly margin?: Numbers;
  /** Of a side, from 8 to 256. Default: 56. */
  readonly length?: number;
}

/** The names of the faces: on the left and the right, at the bottom and the top, and at the back and the front. */
const FACES = [
  ['Left', 'Right'],
  ['Bottom', 'Top'],
  ['Back', 'Front'],
];

/** Where a face is divided into its middle, its edges and its corners. */
const DIVISIONS = [-1, -0.6, 0.6, 1];

/** A face that is turned further away than this has no room for its name. */
const LEAST_FACING = 0.5;

/**
 * Shows which way the camera looks. A click on a face, an edge or a corner looks from there, and a drag orbits. Give it to
 * a scene's `overlays`. Its events give the camera's options.
 */
export class ViewCube extends Handle<ViewCubeOptions, CameraState> {
  constructor(options: ViewCubeOptions = {}) {
    const checks = {
      up: check.oneOf(['y', 'z']),
      corner: check.oneOf(CORNERS),
      margin: checkOffset,
      length: check.between(8, 256),
      ...overlayChecks(),
    };
    const own = { up: 'y', corner: 'bottom-right', margin: [12, 12], length: 56, size: 11 } as const;
    super('viewCube', checks, { ...OVERLAY_DEFAULTS, ...own }, options);
    rooms.set(this, () => cornerRoom(this.options, [this.#span, this.#span]));
  }

  /** The most that it takes on the screen: its diagonal. */
  get #span(): number {
    return Math.ceil(Math.sqrt(3) * this.options.length);
  }

  /** @internal */
  protected figureIn(lens: Lens): Figure {
    const { up, corner, margin, length, size, color } = this.options;
    const [left, top] = placeInCorner([this.#span, this.#span], corner, margin, { viewport: lens.size, pixelRatio: 1 });
    const [toRight, toTop, toEye] = lens.axes.map((axis) => FRAMES[up].map((each) => dot(each, axis)));
    const project = (point: Numbers): Position => [
      left + (this.#span + length * dot(point, toRight)) / 2,
      top + (this.#span - length * dot(point, toTop)) / 2,
    ];

    const regions = new Map<string, { toward: Vector; marks: Mark[] }>();
    const captions: Caption[] = [];
    for (const [axis, names] of FACES.entries()) {
      for (const [side, text] of names.entries()) {
        const [normal, u, v] = [0, 1, 2].map((i) => [0, 0, 0].with((axis + i) % 3, i ? 1 : 2 * side - 1));
        const at = (a: number, b: number) => moved(moved(normal, u, a), v, b);
        const facing = dot(normal, toEye);
        for (let cell = 0; cell < 9; cell++) {
          const [i, j] = [cell % 3, Math.floor(cell / 3)];
          const toward = at(i - 1, j - 1);
          const region = regions.get(nameOf(toward)) ?? { toward, marks: [] };
          const points = [
            [i, j],
            [i + 1, j],
            [i + 1, j + 1],
            [i, j + 1],
          ].map(([a, b]) => project(at(DIVISIONS[a], DIVISIONS[b])));
          if (facing > 1e-6) region.marks.push({ points, color: greyOf(facing, cell === 4) });
          regions.set(nameOf(toward), region);
        }
        if (facing > LEAST_FACING)
          captions.push({ text, at: project(normal), size, ink: { color: color ?? [0.1, 0.11, 0.13], halo: null } });
      }
    }
    return { grips: [...regions].map(([name, { toward, marks }]) => this.#gripOf(name, toward, marks)), captions };
  }

  /** @internal */
  protected valueIn({ camera }: GripView): CameraState {
    return camera.options;
  }

  /** @internal */
  protected restore(state: CameraState, { camera }: GripView): void {
    camera.update(state);
  }

  #gripOf(name: string, toward: Vector, marks: readonly Mark[]): Grip {
    const { up } = this.options;
    return {
      name: `Look from the ${name}`,
      marks,
      pointerOnly: dot(toward, toward) > 1,
      click: (_, { camera }) => camera.update(turnedTo(camera.options, up, anglesToward(toward))),
      drag(from, { camera, lens }) {
        return (to) =>
          camera.update(
            orbited(
              lens.camera,
              up,
              (to[0] - from[0]) * 2 * DEGREES_PER_PIXEL,
              (to[1] - from[1]) * 2 * DEGREES_PER_PIXEL,
            ),
          );
      },
    };
  }
}

/** Such as "top front left". */
function nameOf(toward: Vector): string {
  return [1, 2, 0].flatMap((axis) => (toward[axis] ? FACES[axis][+(toward[axis] > 0)].toLowerCase() : [])).join(' ');
}

function greyOf(facing: number, isMiddle: boolean): Color {
  return scale([0.96, 0.98, 1], (isMiddle ? 0.74 : 0.6) + 0.2 * facing);
}
