import type { Draw, Pass } from '../../device/commands.js';
import { textureOf } from '../../device/describe.js';
import type { Gpu } from '../../device/gpu.js';
import type { Bundle, Texture } from '../../device/resources.js';
import { Binding, createImage } from './binding.js';

/** The shader reads this as farther than any depth, and zeros as nearer than any. */
const NO_LAYER = { color: [1, 1, 1, 1] };

/** The draws of some bundles, reading the given layers. */
function reading(bundles: readonly Bundle[], { group }: Binding): Draw[] {
  return bundles.flatMap(({ draws }) =>
    draws.map((draw) => ({ ...draw, bindGroups: draw.bindGroups?.with(3, group) })),
  );
}

/**
 * Orders translucent fragments by depth peeling. It finds each layer's depth from the front, in colour textures because
 * WebGL1 cannot read depth, and then blends the layers from the back, straight into the frame.
 */
export class Peeler {
  readonly #gpu: Gpu;
  readonly #depth: Texture;
  /** Nearer than any layer, each layer, and farther than any. */
  readonly #textures: Texture[];
  readonly #finding: Binding[];
  readonly #blending: Binding[];

  constructor(gpu: Gpu, width: number, height: number, count: number) {
    const layers = Array.from({ length: count }, () => createImage(gpu, width, height));
    const textures = [createImage(gpu), ...layers, createImage(gpu)];
    this.#gpu = gpu;
    this.#depth = gpu.create(textureOf({ label: 'layers', width, height, format: 'depth24plus-stencil8' }));
    this.#textures = textures;
    this.#finding = layers.map((_, i) => new Binding(gpu, 3, [textures[i], textures[0], textures[0]]));
    this.#blending = layers.map((_, i) => new Binding(gpu, 3, textures.slice(i, i + 3))).reverse();
    gpu.submit([{ kind: 'pass', colors: textures.slice(-1), clear: NO_LAYER }]);
  }

  suits(width: number, height: number, count: number): boolean {
    return this.#depth.width === width && this.#depth.height === height && this.#finding.length === count;
  }

  /** The passes that find the layers, given the translucent bundles in the role 'PEEL'. */
  find(bundles: readonly Bundle[], viewport: Pass['viewport']): Pass[] {
    return this.#finding.map((binding, i) => ({
      kind: 'pass',
      colors: [this.#textures[i + 1]],
      depth: this.#depth,
      clear: { ...NO_LAYER, depth: 1 },
      viewport,
      draws: reading(bundles, binding),
    }));
  }

  /** The draws that blend them, given the same bundles in the role 'LAYER'. */
  blend(bundles: readonly Bundle[]): Draw[] {
    return this.#blending.flatMap((binding) => reading(bundles, binding));
  }

  destroy(): void {
    for (const binding of [...this.#finding, ...this.#blending]) binding.destroy();
    for (const texture of [this.#depth, ...this.#textures]) this.#gpu.destroy(texture);
  }
}
