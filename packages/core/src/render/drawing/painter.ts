import type { Pass } from '../../device/commands.js';
import type { Gpu } from '../../device/gpu.js';
import { clearanceOf } from '../../scene/clearance.js';
import type { Scene } from '../../scene/scene.js';
import type { View } from '../../scene/view.js';
import type { Studio } from './batch.js';
import { SceneCache } from './scene-cache.js';
import { UniformBlock, viewValues } from './uniforms.js';
import { Variants } from './variants.js';

/** Nothing says that a scene is no longer wanted, so it is taken off the GPU after this many draws of others. */
const PATIENCE = 32;

/** Draws views of scenes with one device. */
export class Painter {
  readonly #studio: Studio;
  readonly #view: UniformBlock;
  readonly #caches = new Map<Scene, { readonly cache: SceneCache; lastDrawn: number }>();
  #draws = 0;

  constructor(gpu: Gpu) {
    this.#view = new UniformBlock(gpu, 'view');
    const idleGroup = new UniformBlock(gpu, 'part').group;
    this.#studio = { gpu, variants: new Variants(gpu), viewGroup: this.#view.group, idleGroup };
  }

  /** Draws a view into the attachments of `pass`, after its clear. */
  paint(view: View, pass: Pass): void {
    const { scene, viewport } = view;
    const { entities } = scene;
    const kept = this.#caches.get(scene) ?? { cache: new SceneCache(this.#studio, scene), lastDrawn: 0 };
    this.#caches.set(scene, kept);
    kept.lastDrawn = ++this.#draws;
    for (const [other, { lastDrawn }] of this.#caches) {
      if (this.#draws - lastDrawn > PATIENCE) this.forget(other);
    }
    try {
      kept.cache.catchUp(entities);
      const list = kept.cache.listFor(view.layers);
      const clearance = clearanceOf(list.radii, view.pixelRatio);
      const draws = list.bundlesFor(view, clearance);
      this.#view.write(viewValues(view, clearance));
      this.#studio.gpu.submit([{ ...pass, viewport, draws }]);
    } catch (error) {
      // A cache that stopped halfway cannot be trusted; the next frame builds another.
      this.forget(scene);
      throw error;
    }
  }

  /** Frees what was built for one scene, or for all. */
  forget(scene?: Scene): void {
    for (const [each, { cache }] of this.#caches) {
      if (scene && each !== scene) continue;
      cache.destroy();
      this.#caches.delete(each);
    }
  }
}
