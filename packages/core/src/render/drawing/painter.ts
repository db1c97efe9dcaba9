import type { Pass } from '../../device/commands.js';
import type { Gpu } from '../../device/gpu.js';
import type { Bundle } from '../../device/resources.js';
import { clearanceOf } from '../../scene/clearance.js';
import type { Scene } from '../../scene/scene.js';
import { createView, type View } from '../../scene/view.js';
import type { Rectangle } from '../../support/pixels.js';
import type { FrameTargets } from '../frame.js';
import type { Batch, Studio } from './batch.js';
import { Binding, createImage } from './binding.js';
import { type Crop, cropOf, overlapOf } from './crop.js';
import type { DrawList } from './draw-list.js';
import { Peeler } from './peeler.js';
import { SceneCache } from './scene-cache.js';
import { Sight } from './sight.js';
import { viewValues } from './uniforms.js';
import { type Setting, Variants } from './variants.js';

/** Nothing says that a scene is no longer wanted, so it is taken off the GPU once this many renders have passed it by. */
const PATIENCE = 32;

/** Draws views of scenes with one device. */
export class Painter {
  readonly #studio: Studio;
  readonly #view: Binding;
  readonly #caches = new Map<Scene, { readonly cache: SceneCache; lastUsed: number }>();
  #peeler: Peeler | undefined;
  #lastPeeled = 0;
  #renders = 0;
  #faults = 0;

  constructor(gpu: Gpu) {
    const idle = createImage(gpu);
    const bindings = [0, 1, 2, 3].map((group) => new Binding(gpu, group, [idle, idle, idle]));
    this.#view = bindings[0];
    this.#studio = { gpu, variants: new Variants(gpu), groups: bindings.map(({ group }) => group) };
  }

  /** Draws views, each with its overlays, into targets that hold one tile of the picture. Null clears nothing. */
  paint(views: readonly View[], { color, depth }: FrameTargets, tile: Rectangle, background: number[] | null): void {
    const pass = { kind: 'pass', colors: [color], depth } as const;
    let clear: Pass['clear'] = background ? { color: background, depth: 1, stencil: 0 } : undefined;
    views.forEach((view, i) => {
      if (views.slice(0, i).some(({ viewport }) => overlapOf(viewport, view.viewport))) clear ??= { depth: 1 };
      const draw = (shown: View) => {
        const crop = cropOf(shown, tile);
        if (!crop) return;
        this.#paintView(shown, crop, { ...pass, clear, viewport: crop.viewport });
        clear = undefined;
      };
      draw(view);
      for (const overlay of view.surroundings.overlays) {
        const scene = overlay.sceneFor(view);
        if (scene) draw(createView({ ...view, scene, camera: scene.camera.options, layers: undefined }));
      }
    });
    if (clear) this.#studio.gpu.submit([{ ...pass, clear }]);
  }

  /** Counts a render, and frees what has not been used for long or can no longer be trusted. */
  age(): void {
    const { faults } = this.#studio.gpu.connection;
    if (faults > this.#faults) this.forget();
    this.#faults = faults;
    const oldest = ++this.#renders - PATIENCE;
    for (const [scene, { lastUsed }] of this.#caches) if (lastUsed < oldest) this.forget(scene);
    if (this.#lastPeeled < oldest) this.#dropPeeler();
  }

  /** Frees what was built for one scene, or for all. */
  forget(scene?: Scene): void {
    this.#dropPeeler();
    for (const [each, { cache }] of this.#caches) {
      if (scene && each !== scene) continue;
      cache.destroy();
      this.#caches.delete(each);
    }
  }

  #paintView(view: View, crop: Crop, pass: Pass): void {
    const { scene } = view;
    const { entities } = scene;
    const cache = this.#caches.get(scene)?.cache ?? new SceneCache(this.#studio, scene);
    this.#caches.set(scene, { cache, lastUsed: this.#renders });
    try {
      cache.catchUp(entities);
      this.#studio.gpu.submit(this.#passesFor(cache.listFor(view.layers), view, crop, pass));
    } catch (error) {
      // A cache that stopped halfway cannot be trusted; the next frame builds another.
      this.forget(scene);
      throw error;
    }
  }

  /** The passes that draw a view. Whatever they read is brought up to date. */
  #passesFor(list: DrawList, view: View, crop: Crop, pass: Pass): Pass[] {
    const { lights, clipPlanes, transparencyLayers } = view.surroundings;
    const clearance = clearanceOf(list.radii, view.pixelRatio);
    const sight = new Sight(view, crop, clearance.widest * view.pixelRatio);
    const pointLights = lights.some(({ type }) => type === 'point');
    const common = { lights: lights.length, pointLights, planes: clipPlanes.length, slopeBias: clearance.slopeBias };
    const bundlesOf = (batches: readonly Batch[], role: Setting['role'] = '', cut = 0) => {
      const bundles: Bundle[] = [];
      for (const batch of batches) {
        const { owner, page } = batch;
        const transform = owner && !owner.baked ? owner.state.transform : null;
        if (owner?.state.visible === false || !sight.reaches(page.bounds, transform)) continue;
        const precise = sight.needsPrecision(transform);
        owner?.prepare(precise ? view.camera.eye : undefined);
        bundles.push(batch.bundleFor(this.#studio, { ...common, precise, role, cut }));
      }
      return bundles;
    };
    this.#view.write(viewValues(view, crop, clearance));

    const caps = clipPlanes.flatMap((plane, cut) =>
      list.caps.flatMap((each) => {
        const square = each.solid.state.visible && each.squareFor(plane, cut);
        if (!square) return [];
        const parity = bundlesOf(each.faces, 'PARITY', cut);
        // Flipping the bits a second time restores the stencil.
        return [...parity, ...bundlesOf([square], 'CAP', cut), ...parity];
      }),
    );
    const layered = transparencyLayers > 1;
    const translucent = bundlesOf(list.translucent, layered ? 'LAYER' : '');
    const peeler = layered && translucent.length ? this.#peelerFor(crop.tile, transparencyLayers) : undefined;
    const draws = [
      ...bundlesOf(list.opaque),
      ...caps,
      ...(peeler?.blend(translucent) ?? translucent),
      ...bundlesOf(list.last),
    ];
    return [...(peeler?.find(bundlesOf(list.translucent, 'PEEL'), crop.viewport) ?? []), { ...pass, draws }];
  }

  #peelerFor({ width, height }: Rectangle, layers: number): Peeler {
    if (!this.#peeler?.suits(width, height, layers)) this.#dropPeeler();
    this.#peeler ??= new Peeler(this.#studio.gpu, width, height, layers);
    this.#lastPeeled = this.#renders;
    return this.#peeler;
  }

  #dropPeeler(): void {
    this.#peeler?.destroy();
    this.#peeler = undefined;
  }
}
