import { signal } from '@preact/signals';
import type { Bounds, CameraState, RenderableEntity, Scene } from '@triptych/core';
import { Showcase } from '@triptych/staging/internal';
import { type CoarseShape, coarsen, standInFor } from './coarsen.js';
import type { Pane } from './pane.js';
import { trianglesOf } from './triangles.js';

/** An entity with so many faces gets a stand-in, if all such have `HEAVY_MODEL` together. */
const [HEAVY_ENTITY, HEAVY_MODEL] = [10_000, 100_000];

/** In milliseconds: two frames that take longer are slow; and the camera has stopped if it rests for so long. */
const [SLOW, REST] = [100, 250];

const LAYERS = { fine: ['default', 'topology', 'fine'], coarse: ['default', 'topology', 'coarse'] };

/** Draws a heavy dataset coarser while the camera moves, if this machine draws it slowly. */
export class Detail {
  /** Whether the stand-ins are being drawn. */
  readonly isCoarse = signal(false);
  readonly #scene: Scene;
  readonly #standIns = new Showcase();
  readonly #shapes = new WeakMap<RenderableEntity, CoarseShape>();
  #panes: readonly Pane[] = [];
  #work: AbortController | undefined;
  #camera: CameraState | undefined;
  #isSlow = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(scene: Scene) {
    this.#scene = scene;
    scene.add(this.#standIns);
  }

  /** Works through these panes from now on. */
  use(panes: readonly Pane[]): void {
    this.#panes = panes;
    this.#show(false);
    panes[0].view.on('frame', () => this.#hearFrame());
    panes[0].view.on('dispose', () => {
      this.#panes = [];
    });
  }

  /** Drops the stand-ins, as the scene is about to change. */
  drop(): void {
    this.#work?.abort();
    this.#show(false);
    void this.#standIns.show([]);
  }

  /** Makes stand-ins for what the scene now shows. `nextFrame` waits until that has been drawn. */
  async make(bounds: Bounds, nextFrame: () => Promise<void>): Promise<void> {
    this.#work = new AbortController();
    const { signal } = this.#work;
    const heavy = this.#scene.entities.flatMap((entity) => {
      const { visible, pickable } = entity.options;
      const triangles = visible && pickable ? trianglesOf(entity) : undefined;
      return triangles && triangles.faces >= HEAVY_ENTITY ? { entity, triangles } : [];
    });
    if (heavy.reduce((sum, { triangles }) => sum + triangles.faces, 0) < HEAVY_MODEL) return;
    const standIns: RenderableEntity[] = [];
    try {
      for (const { entity, triangles } of heavy) {
        const shape = this.#shapes.get(entity) ?? (await coarsen(entity.options.positions, triangles, bounds, signal));
        this.#shapes.set(entity, shape);
        standIns.push(standInFor(entity, shape, 'coarse'));
      }
      await nextFrame();
      signal.throwIfAborted();
    } catch (error) {
      if (signal.aborted) return;
      throw error;
    }
    for (const { entity } of heavy) entity.update({ layer: 'fine' });
    await this.#standIns.show(standIns);
  }

  #hearFrame(): void {
    const hasMoved = this.#camera !== this.#scene.camera.options;
    this.#camera = this.#scene.camera.options;
    if (!hasMoved || !this.#standIns.entities().length) return;
    if (this.#isSlow) {
      this.#show(true);
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#show(false), REST);
      return;
    }
    // The browser holds back its next frames until the GPU has drawn this one.
    const start = performance.now();
    const judge = () => {
      this.#isSlow ||= performance.now() - start > SLOW && !document.hidden;
    };
    requestAnimationFrame(() => requestAnimationFrame(judge));
  }

  #show(isCoarse: boolean): void {
    this.isCoarse.value = isCoarse;
    const layers = isCoarse ? LAYERS.coarse : LAYERS.fine;
    for (const { view } of this.#panes) if (`${view.options.layers}` !== `${layers}`) view.update({ layers });
  }
}
