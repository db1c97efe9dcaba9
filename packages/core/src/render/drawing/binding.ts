import { bufferOf, textureOf } from '../../device/describe.js';
import type { Gpu } from '../../device/gpu.js';
import type { BindGroup, BoundEntry, Buffer, Texture } from '../../device/resources.js';
import type { Sheet } from '../../scene/skin.js';
import { shader } from '../shaders/scene.generated.js';

/** How textures are read. */
type Reading = Pick<Sheet, 'filter' | 'wrap'>;

/** One bind group of the scene shader. It makes and owns the group's uniform buffer, if that has one. */
export class Binding {
  readonly group: BindGroup;
  readonly #gpu: Gpu;
  #buffer: Buffer | undefined;

  constructor(gpu: Gpu, group: number, textures: readonly Texture[] = [], reading?: Reading) {
    const { filter = 'nearest', wrap = 'clamp-to-edge' } = reading ?? {};
    const rest = [...textures];
    const entries = shader.bindings
      .filter((binding) => binding.group === group)
      .map((binding): BoundEntry => {
        const { type, name, size } = binding;
        if (type === 'texture') return { type, binding, texture: rest.splice(0, 1)[0] };
        if (type === 'uniform') {
          this.#buffer = gpu.create(bufferOf({ label: name, usage: type, size, pattern: 'dynamic-draw' }));
          return { type, binding, buffer: this.#buffer, offset: 0 };
        }
        const mipmapFilter = textures[0].levels > 1 ? filter : 'none';
        const sampler = {
          magFilter: filter,
          minFilter: filter,
          mipmapFilter,
          addressModeU: wrap,
          addressModeV: wrap,
        } as const;
        return { type, binding, sampler };
      });
    this.#gpu = gpu;
    this.group = gpu.create({ kind: 'bind-group', label: 'scene', entries });
  }

  write(values: readonly number[]): void {
    if (this.#buffer) this.#gpu.writeBuffer(this.#buffer, 0, new Uint8Array(new Float32Array(values).buffer));
  }

  destroy(): void {
    this.#gpu.destroy(this.group);
    if (this.#buffer) this.#gpu.destroy(this.#buffer);
  }
}

/** A texture of zeros. */
export function createImage(gpu: Gpu, width = 1, height = 1, mipmaps = false): Texture {
  return gpu.create(textureOf({ label: 'scene', width, height, mipmaps }));
}
