import type { Bounds, Camera, Numbers, Scene, Vector } from '@triptych/core';
import type { Gestures } from './gestures.js';
import { distanceOf, FIELD_OF_VIEW, fill, orbit, type Pose, pan, type Step, zoom } from './orbit.js';

/** As multiples of the distance that shows everything. A wall cell can be a millionth of its grid. */
const NEAREST = 1e-8;
const FARTHEST = 20;

const SHARE_OF_PICTURE = 0.88;

/** A subject thinner than this share of its size is looked at face on. */
const FLAT = 1e-6;

const ORIGIN: Vector = [0, 0, 0];
const OBLIQUE: Pose = { eye: [-0.7, -1, 0.65], target: ORIGIN, up: [0, 0, 1] };
const FACING_AXIS: readonly Pose[] = [
  { eye: [1, 0, 0], target: ORIGIN, up: [0, 0, 1] },
  { eye: [0, -1, 0], target: ORIGIN, up: [0, 0, 1] },
  { eye: [0, 0, 1], target: ORIGIN, up: [0, 1, 0] },
];

/** Moves a scene's camera as the user asks. Until the first gesture, it keeps the whole scene in view. */
export class Navigation implements Gestures {
  readonly #camera: Camera;
  readonly #bounds: Bounds | null;
  readonly #clouds: readonly Numbers[];
  readonly #redraw: () => void;
  #atHome = true;
  #homeDistance = 1;

  constructor(scene: Scene, redraw: () => void) {
    this.#camera = scene.camera;
    this.#bounds = scene.bounds();
    this.#clouds = [...new Set(scene.entities.map((entity) => entity.options.positions))];
    this.#redraw = redraw;
  }

  /** Call before each frame, with the picture's width over its height. */
  frame(aspect: number): void {
    if (!this.#atHome) return;
    this.#camera.update({ ...homePose(this.#bounds), fov: FIELD_OF_VIEW });
    this.#camera.fit(this.#bounds, { aspect });
    this.#place(fill(this.#camera, this.#clouds, aspect, SHARE_OF_PICTURE));
    this.#homeDistance = distanceOf(this.#camera);
  }

  orbit(step: Step): void {
    this.#move(orbit(this.#camera, step));
  }

  pan(step: Step): void {
    this.#move(pan(this.#camera, step));
  }

  zoom(factor: number, about: Step): void {
    const now = distanceOf(this.#camera) / this.#homeDistance;
    this.#move(zoom(this.#camera, Math.min(Math.max(now * factor, NEAREST), FARTHEST) / now, about));
  }

  reset(): void {
    this.#atHome = true;
    this.#redraw();
  }

  #place({ eye, target, up }: Pose): void {
    this.#camera.update({ eye, target, up });
  }

  #move(pose: Pose): void {
    this.#place(pose);
    this.#atHome = false;
    this.#redraw();
  }
}

function homePose(bounds: Bounds | null): Pose {
  if (!bounds) return OBLIQUE;
  const sizes = [0, 1, 2].map((axis) => bounds[axis + 3] - bounds[axis]);
  return FACING_AXIS[sizes.findLastIndex((size) => size <= FLAT * Math.hypot(...sizes))] ?? OBLIQUE;
}
