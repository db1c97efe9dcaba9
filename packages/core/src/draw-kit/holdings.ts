import type { Backend, TextureRegion } from '../device/backend.js';
import { bytesOf } from '../device/contents/bytes.js';
import { bufferOf, textureOf } from '../device/describe.js';
import type { BufferUsage, Sampler, TextureDescriptor } from '../device/descriptors.js';
import type { BindGroup, BoundEntry, Buffer, Resource, Texture } from '../device/resources.js';
import type { Shader } from '../device/shader.js';
import type { Picture } from '../support/pixels.js';

/** Reads single texels of the first level. */
export const NEAREST: Required<Sampler> = {
  magFilter: 'nearest',
  minFilter: 'nearest',
  mipmapFilter: 'none',
  addressModeU: 'clamp-to-edge',
  addressModeV: 'clamp-to-edge',
};

/** What the variables of a bind group are given, by name. A sampler that is left out takes the nearest texel. */
export type Variables = Readonly<Record<string, Buffer | Texture | Required<Sampler>>>;

/** A device's trusting side, or a backend. */
type Maker = Pick<Backend, 'create' | 'destroy' | 'writeBuffer'> & {
  writeTexture(texture: Texture, region: TextureRegion, bytes: Uint8Array): void;
};

/** Makes resources on trust, and frees them together. */
export class Holdings {
  readonly gpu: Maker;
  readonly #held: Resource[] = [];

  constructor(gpu: Maker) {
    this.gpu = gpu;
  }

  create<Made extends Resource>(resource: Made): Made {
    this.gpu.create(resource);
    this.#held.push(resource);
    return resource;
  }

  /** A buffer of so many bytes, or of some data, whose bytes are a multiple of 4. */
  buffer(label: string, usage: BufferUsage, contents: number | ArrayBufferView): Buffer {
    const size = typeof contents === 'number' ? contents : contents.byteLength;
    const buffer = this.create(
      bufferOf({ label, usage, size, pattern: usage === 'uniform' ? 'dynamic-draw' : undefined }),
    );
    if (typeof contents !== 'number') this.gpu.writeBuffer(buffer, 0, bytesOf(contents));
    return buffer;
  }

  texture(descriptor: TextureDescriptor): Texture {
    return this.create(textureOf(descriptor));
  }

  bindGroup({ label, bindings }: Shader, group: number, variables: Variables): BindGroup {
    const entries = bindings
      .filter((binding) => binding.group === group)
      .map((binding): BoundEntry => {
        const { type, name } = binding;
        const value = variables[name];
        if (type === 'uniform') return { type, binding, buffer: value as Buffer, offset: 0 };
        if (type === 'texture') return { type, binding, texture: value as Texture };
        return { type, binding, sampler: (value as Required<Sampler>) ?? NEAREST };
      });
    return this.create({ kind: 'bind-group', label, entries });
  }

  /** Frees all that it has made. It can then make more. */
  clear(): void {
    for (const resource of this.#held.splice(0).reverse()) this.gpu.destroy(resource);
  }
}

/** Adds a texture of one picture, or of a whole chain of mipmaps. */
export function holdImage(holdings: Holdings, label: string, levels: readonly Picture[]): Texture {
  const texture = holdings.texture({
    label,
    width: levels[0].width,
    height: levels[0].height,
    mipmaps: levels.length > 1,
  });
  for (const [level, { width, height, data }] of levels.entries()) {
    holdings.gpu.writeTexture(texture, { level, x: 0, y: 0, width, height }, data);
  }
  return texture;
}
