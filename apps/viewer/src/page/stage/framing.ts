import type { Bounds, CameraState } from '@triptych/core';
import { homePose } from '@triptych/staging/internal';
import type { StandardView } from '@triptych/view';
import type { Project } from '../state/project.js';
import type { Pane } from './pane.js';

/** Points the one camera that all panes draw through. */
export class CameraFraming {
  readonly #project: Project;
  #panes: readonly Pane[] = [];
  /** The camera as {@link home} last left it. */
  #atHome: CameraState | undefined;

  constructor(project: Project) {
    this.#project = project;
    this.#atHome = this.#camera.options;
  }

  /** Works through these panes from now on. */
  use(panes: readonly Pane[]): void {
    this.#panes = panes;
    panes[0].view.on('resize', () => this.reframe());
    this.#steer();
    this.reframe();
  }

  /** Goes back to the first view. */
  home(): void {
    const { opened, presentation } = this.#project;
    const projection = this.#projection;
    this.#camera.update(opened.camera ?? { ...homePose(presentation.peek().bounds), projection });
    this.#steer();
    if (!opened.camera) this.#fit();
    this.keepProjection();
    this.#atHome = this.#camera.options;
  }

  /** Frames the model anew for its size and the view's, unless the user has moved the camera. */
  reframe(): void {
    if (this.#atHome === this.#camera.options) this.home();
  }

  /** Frames the model from one side. */
  look(side: StandardView): void {
    for (const { controls } of this.#panes) controls.update({ mode: 'orbit' });
    this.#panes[0]?.controls.look(side);
    this.#fit();
  }

  /** Frames a box, without turning. */
  closeIn(bounds: Bounds): void {
    this.#panes[0]?.controls.fit(bounds);
  }

  /** Takes the review's projection. What lies at the target keeps its size. */
  keepProjection(): void {
    const projection = this.#projection;
    const { eye, target, options } = this.#camera;
    if (options.projection === projection) return;
    const distance = Math.hypot(...eye.map((value, axis) => value - target[axis]));
    const shown = 2 * distance * Math.tan((options.fov * Math.PI) / 360);
    const scale = options.projection === 'orthographic' ? (options.height ?? shown) / shown : 1;
    const moved = eye.map((value, axis) => target[axis] + scale * (value - target[axis]));
    this.#camera.update({ projection, height: null, eye: moved, near: null, far: null });
  }

  get #camera() {
    return this.#project.opened.presenter.scene.camera;
  }

  get #projection(): CameraState['projection'] {
    return this.#project.review.orthographic ? 'orthographic' : 'perspective';
  }

  #fit(): void {
    const { opened, presentation, isBusy } = this.#project;
    const isWhole = !isBusy.peek() && opened.presenter.scene.bounds();
    this.#panes[0]?.controls.fit(isWhole ? undefined : presentation.peek().bounds);
  }

  /** Keeps upright the axis that is so at home. A dataset whose y is upright lies flat, and a drag pans it. */
  #steer(): void {
    const { opened, presentation } = this.#project;
    const { ownCamera } = opened.presenter;
    const [, y, z] = Array.from((ownCamera ?? homePose(presentation.peek().bounds)).up ?? [], Math.abs);
    const options = { up: z > y ? 'z' : 'y', mode: ownCamera || z > y ? 'orbit' : 'flat' } as const;
    for (const { controls } of this.#panes) controls.update(options);
  }
}
