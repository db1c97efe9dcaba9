import { BACKEND_NAMES, BACKENDS, type BackendName } from '@triptych/conformance/internal';
import type { CameraState } from '@triptych/core';
import { homePose } from '@triptych/staging/internal';
import type { Mount, StandardView } from '@triptych/view';
import { find } from '../dom.js';
import { showProblem } from '../notices.js';
import type { ViewerStore } from '../state/state.js';
import { OLDEST_FIRST } from './backends.js';
import { compare } from './comparison.js';
import { Pane } from './pane.js';
import { equip, type Workbench } from './tools.js';

/** The middle of the page: three panes or one. They all draw the model's one scene, through its one camera. */
export class PaneRow {
  readonly #store: ViewerStore;
  #panes: Pane[] = [];
  /** The camera as {@link look} last left it at home. Until it moves, a new size frames the model again. */
  #home: CameraState | null = null;
  /** The backend that the single view runs, or is starting. */
  #wanted: BackendName | null = null;

  constructor(bench: Workbench) {
    const { store } = bench;
    this.#store = store;
    store.follow(['layout'], () => this.#arrange(bench));
    store.follow(['backend'], ({ backend }) => this.#switchTo(backend));
    store.follow(['model'], ({ model }) => {
      for (const { view } of this.#panes) view.update({ scene: model.scene });
      find('#probe').textContent = '';
      this.look('home');
    });
    store.follow(['orthographic'], ({ orthographic }) => this.#project(orthographic ? 'orthographic' : 'perspective'));
    store.follow(['model', 'theme'], () => this.#paint());
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.#paint());
  }

  /** A view that is running, if any is. */
  get view(): Mount {
    return (this.#panes.findLast((pane) => pane.isDrawn) ?? this.#panes[0]).view;
  }

  /** Frames the model from one side, or as it first showed. */
  look(side: StandardView | 'home'): void {
    const { model, orthographic } = this.#store.state;
    const { camera } = model.scene;
    const [{ controls }] = this.#panes;
    if (side === 'home') {
      const pose = model.camera ?? homePose(model.bounds);
      camera.update({ ...pose, projection: orthographic ? 'orthographic' : 'perspective' });
      this.#steer();
    } else {
      for (const pane of this.#panes) pane.controls.update({ mode: 'orbit' });
      controls.look(side);
    }
    if (side !== 'home' || !model.camera) controls.fit(model.scene.bounds() ? undefined : model.bounds);
    this.#home = side === 'home' ? camera.options : null;
  }

  #arrange(bench: Workbench): void {
    const { model, layout, backend } = this.#store.state;
    for (const pane of this.#panes) pane.dispose();
    if (layout === 'compare') {
      // WebGL1 anti-aliases in another way than the others, so equal pixels need one sample.
      this.#panes = OLDEST_FIRST.map((name) => new Pane(model.scene, [name], 1));
      compare(this.#panes);
    } else {
      const pane = new Pane(model.scene, [...new Set([backend, ...BACKEND_NAMES])], 4);
      this.#wanted = backend;
      void pane.view.ready.then((runs) => runs && this.#wanted === backend && this.#settleOn(pane.backend));
      this.#panes = [pane];
    }
    for (const pane of this.#panes) equip(pane, bench);
    this.#steer();
    const reframe = () => this.#home === this.#store.state.model.scene.camera.options && this.look('home');
    this.#panes[0].view.on('resize', reframe);
    reframe();
  }

  #switchTo(backend: BackendName): void {
    const [pane] = this.#panes;
    if (this.#store.state.layout !== 'single' || backend === this.#wanted) return;
    this.#wanted = backend;
    pane.view.restart({ backends: [BACKENDS[backend]()] }).catch((error) => {
      showProblem(error);
      this.#settleOn(pane.backend);
    });
  }

  /** Shows which backend runs, where it may not be the one that was asked for. */
  #settleOn(backend: BackendName): void {
    this.#wanted = backend;
    this.#store.update({ backend });
  }

  /** Keeps upright the axis that is so at home. A dataset whose y is upright lies flat, and a drag pans it. */
  #steer(): void {
    const { camera, bounds } = this.#store.state.model;
    const [, y, z] = Array.from((camera ?? homePose(bounds)).up ?? [], Math.abs);
    for (const { controls } of this.#panes)
      controls.update({ up: z > y ? 'z' : 'y', mode: camera || z > y ? 'orbit' : 'flat' });
  }

  /** What lies at the target keeps its size. */
  #project(projection: CameraState['projection']): void {
    const { camera } = this.#store.state.model.scene;
    const { eye, target, options } = camera;
    if (options.projection === projection) return;
    const distance = Math.hypot(...eye.map((value, axis) => value - target[axis]));
    const shown = 2 * distance * Math.tan((options.fov * Math.PI) / 360);
    const scale = options.projection === 'orthographic' ? (options.height ?? shown) / shown : 1;
    const moved = eye.map((value, axis) => target[axis] + scale * (value - target[axis]));
    camera.update({ projection, height: null, eye: moved, near: null, far: null });
  }

  /** The stylesheet owns the colours, light and dark. */
  #paint(): void {
    const { model, theme } = this.#store.state;
    document.documentElement.style.colorScheme = theme;
    const channels = getComputedStyle(find('#stage')).color.match(/[\d.]+/g) ?? [];
    if (model.kind === 'dataset') model.scene.update({ background: channels.map((channel) => Number(channel) / 255) });
  }
}
