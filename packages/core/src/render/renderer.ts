import type { DeviceEvents } from '../device/connection.js';
import { type Device, gpuOf } from '../device/device.js';
import type { UncheckedDevice } from '../device/unchecked-device.js';
import { type Hit, type PickOptions, pick, pickRegion, type RegionOptions } from '../pick/pick.js';
import type { RegionHit } from '../pick/region.js';
import { Scene } from '../scene/scene.js';
import { merged } from '../scene/values.js';
import type { View } from '../scene/view.js';
import * as check from '../support/checks.js';
import { refuse } from '../support/errors.js';
import type { Picture } from '../support/pixels.js';
import { type CaptureOptions, capture } from './capture.js';
import { COMPOSITION_CHECKS, type Composition, clearColorOf, viewsOf } from './composition.js';
import { Frame, type FrameTargets } from './frame.js';
import { Painter } from './passes/painter.js';
import { prepare } from './prepare.js';

/** How one scene is rendered. */
export interface RenderOptions extends Composition {
  /** False draws over what the frame holds, and tests against its depths. Default: true. */
  readonly clear?: boolean;
  /** False leaves the canvas as it is, for more to be drawn first. Default: true. */
  readonly present?: boolean;
}

/** What a renderer's work costs. */
export interface RenderStats {
  /** Of the last render or, after a `glFlush`, of all since the render or flush before it. */
  readonly drawCalls: number;
  readonly uploadedBytes: number;
  /** Held now, by every buffer and texture of the device. */
  readonly gpuBytes: number;
}

/** What can change about a running renderer. */
export interface RendererSettings {
  /** The canvas's pixels in one unit of `pointSize`, `lineWidth` and `pick`. Default: 1. */
  readonly pixelRatio?: number;
}

/** Of a frame that is never cleared, so many of the last renders come back after a loss. */
const MOST_RENDERS = 64;

const checkScene = check.instanceOf(Scene, 'a Scene');
const checkRenderOptions = check.options<RenderOptions>({
  clear: check.boolean,
  present: check.boolean,
  ...COMPOSITION_CHECKS,
});

/** Draws scenes on a canvas. Make one with `createRenderer`. */
export class Renderer {
  /** The command level, for custom passes. */
  readonly device: Device;
  /** The samples of each pixel. `device.capabilities.antialiasing` says how they are taken. */
  readonly samples: 1 | 4;
  readonly #gpu: UncheckedDevice;
  readonly #frame: Frame;
  readonly #painter: Painter;
  #pixelRatio: number;
  #views: readonly View[] = [];
  /** The renders that the frame is made of, to be repeated after a loss. */
  #renders: { readonly scene: Scene; readonly options: RenderOptions }[] = [];
  /** What stands for the latest call of `prepare` for each scene. */
  readonly #preparing = new WeakMap<Scene, object>();

  /** @internal */
  constructor(device: Device, samples: 1 | 4, pixelRatio: number) {
    this.device = device;
    this.samples = samples;
    this.#pixelRatio = pixelRatio;
    this.#gpu = gpuOf(device);
    this.#frame = new Frame(this.#gpu, samples, device.canvas);
    this.#painter = new Painter(this.#gpu);
    device.on('restored', () => {
      this.#painter.forget();
      this.#frame.reset();
      const renders = this.#renders.splice(0);
      for (const { scene, options } of renders) this.render(scene, options);
      if (renders.length) this.present();
    });
    device.on('dispose', () => {
      this.#painter.forget();
      this.#views = [];
      this.#renders = [];
    });
  }

  /** The name of the backend that started: 'webgpu', 'webgl2' or 'webgl1'. */
  get backend(): string {
    return this.device.backend;
  }

  /** The canvas's pixels in one unit of `pointSize`. */
  get pixelRatio(): number {
    return this.#pixelRatio;
  }

  /** What the last render cost, and what is held. */
  get stats(): RenderStats {
    return { ...this.#gpu.cost, gpuBytes: this.device.stats.gpuBytes };
  }

  /** Changes settings, from the next render on. */
  update(changes: RendererSettings): void {
    check.options<RendererSettings>({ pixelRatio: check.positive })(changes, 'renderer');
    this.#pixelRatio = changes.pixelRatio ?? this.#pixelRatio;
  }

  /** Draws a scene at the canvas's present size. While the device is lost, it is drawn when the device is back. */
  render(scene: Scene, options: RenderOptions = {}): void {
    checkScene(scene, 'the scene to render');
    checkRenderOptions(options, 'render');
    const { clear = true, present = true, layers, views } = options;
    const targets = this.frame();
    const whole = { x: 0, y: 0, width: targets.color.width, height: targets.color.height };
    const shown = viewsOf(scene, options, whole, this.#pixelRatio);
    this.#gpu.tally();
    if (this.device.state === 'ready') {
      this.#painter.age();
      this.#painter.paint(
        shown,
        targets,
        whole,
        clear ? clearColorOf(scene.options.background, this.device.alpha) : null,
      );
    }
    this.#gpu.tally();
    this.#views = shown;
    const earlier = clear ? [] : this.#renders.slice(1 - MOST_RENDERS);
    this.#renders = [...earlier, { scene, options: merged({}, { layers, views, clear, present: false }) }];
    if (present) this.present();
  }

  /**
   * Uploads a scene, compiles its pipelines and builds what picks search, a few milliseconds at a time, so that neither
   * its first frame nor its first pick stalls the page. A later call for the scene, or its release, ends this one early.
   */
  async prepare(scene: Scene, options: Composition = {}): Promise<void> {
    checkScene(scene, 'the scene to prepare');
    check.options(COMPOSITION_CHECKS)(options, 'prepare');
    const { device, samples } = this;
    const composition = merged({}, options);
    const views = () => {
      const { width, height } = device.canvas;
      return viewsOf(scene, composition, { x: 0, y: 0, width: width || 1, height: height || 1 }, this.#pixelRatio);
    };
    const isWanted = () => {
      this.#checkAlive();
      return this.#preparing.get(scene) === composition;
    };
    this.#preparing.set(scene, composition);
    await prepare({ scene, device, samples, painter: this.#painter, views, isWanted });
  }

  /** The frame's attachments, for custom passes. Ask on each frame: they are replaced when the canvas is resized. */
  frame(): FrameTargets {
    this.#catchUp();
    return this.#frame.targets();
  }

  /** Shows the frame on the canvas. */
  present(): void {
    this.#catchUp();
    this.#frame.present();
  }

  /** Resolves when the GPU has drawn everything. */
  finish(): Promise<void> {
    this.#gpu.recorder?.();
    return this.device.finish();
  }

  /** The pixels of the last frame, at any later time. */
  async readPixels(): Promise<Picture> {
    this.#catchUp();
    return this.#frame.read();
  }

  /** A picture of a scene at any size, drawn in tiles. The frame and the canvas stay as they are. */
  async capture(scene: Scene, options: CaptureOptions = {}): Promise<Picture> {
    checkScene(scene, 'the scene to capture');
    this.#catchUp();
    return capture(this, this.#painter, scene, options);
  }

  /** What shows at a position from the top left, in `pointSize`'s unit, in the scene last rendered. */
  async pick(x: number, y: number, options?: PickOptions): Promise<Hit | null> {
    this.#checkAlive();
    return pick(this.#views, x, y, options);
  }

  /** What lies in a box or a lasso, in the scene last rendered: only what shows, unless `through` is set. */
  async pickRegion(options: RegionOptions): Promise<RegionHit[]> {
    this.#checkAlive();
    return pickRegion(this.#views, options);
  }

  /** Frees the GPU memory of a scene now. Otherwise it is freed once 32 renders have passed it by. */
  release(scene: Scene): void {
    checkScene(scene, 'the scene to release');
    this.#painter.forget(scene);
    this.#preparing.delete(scene);
    this.#renders = this.#renders.filter((render) => render.scene !== scene);
  }

  /** Listens for 'lost', 'restored', 'error' or 'dispose'. Returns the function that unsubscribes. */
  on<Name extends keyof DeviceEvents>(name: Name, listener: (argument: DeviceEvents[Name]) => void): () => void {
    return this.device.on(name, listener);
  }

  /** Frees everything, the canvas's context included. It can be called again. */
  dispose(): void {
    this.device.dispose();
  }

  #checkAlive(): void {
    if (this.device.state === 'disposed') refuse('disposed', 'the renderer has been disposed');
  }

  #catchUp(): void {
    this.#checkAlive();
    this.#gpu.recorder?.();
  }
}
