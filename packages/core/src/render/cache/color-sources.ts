import type { BindGroup } from '../../device/resources.js';
import type { Shader } from '../../device/shader.js';
import type { ColorSource } from '../../scene/color-source.js';
import type { SceneStores } from './scene-stores.js';

/** A colour map or a texture on the GPU. */
export interface GpuColors {
  /** Figures can share a draw only if they have the same. */
  readonly group: BindGroup;
  /** Its place among the shader's `fields`, or -1 for a texture. */
  readonly field: number;
  /** Takes the place of the scene shader. */
  readonly shader?: Shader;
  destroy(): void;
}

/** How each colour source gets onto the GPU. It brings that code itself, so an app ships only the kind that it imports. */
export const uploaders = /* @__PURE__ */ new WeakMap<ColorSource, (stores: SceneStores) => GpuColors>();

/** A scene's colour maps and textures on the GPU, each for as long as it has a user. */
export class ColorSources {
  readonly #stores: SceneStores;
  readonly #held = new Map<ColorSource, { readonly colors: GpuColors; users: number }>();

  constructor(stores: SceneStores) {
    this.#stores = stores;
  }

  acquire(source: ColorSource): GpuColors {
    const held = this.#held.get(source) ?? { colors: uploaders.get(source)?.(this.#stores) as GpuColors, users: 0 };
    this.#held.set(source, held);
    held.users++;
    return held.colors;
  }

  release(source: ColorSource): void {
    const held = this.#held.get(source);
    if (!held || --held.users) return;
    held.colors.destroy();
    this.#held.delete(source);
  }
}
