import { type Device, gpuOf } from '../../device/device.js';
import type { Texture } from '../../device/resources.js';
import { gpuBytesOf } from '../../device/sizes.js';
import { between, callable, options } from '../../support/checks.js';
import { refuse } from '../../support/errors.js';
import { settingsOf, type UploadOptions } from './options.js';
import { checkSource, type SampledTexture, type TextureSource, uploadTexture } from './upload.js';

/** Describes a cache. */
export interface TextureCacheOptions {
  /** In bytes on the GPU. Default: 64 MiB. */
  readonly limit?: number;
  /** Told of each texture that the limit has pushed out, so that bind groups of it can be dropped. */
  readonly onEvict?: (texture: Texture) => void;
}

/** One source, uploaded with one set of options. It does not refer to the source, which can thus be collected. */
interface CachedTexture {
  readonly key: string;
  /** The entries of its source. */
  readonly family: Map<string, CachedTexture>;
  readonly result: Promise<SampledTexture>;
  /** Absent until uploaded. */
  texture?: Texture;
}

const checkLimit = /* @__PURE__ */ between(0, Infinity);

/**
 * Textures by their source. Past its limit it destroys the least recently used, but never the last one.
 *
 * A bind group of an evicted texture is refused as `destroyed`, so call `get` before each use, and set a limit that
 * holds one frame's textures. It does not keep a source alive.
 */
export class TextureCache {
  readonly #device: Device;
  readonly #onEvict: TextureCacheOptions['onEvict'];
  readonly #families = new WeakMap<TextureSource, Map<string, CachedTexture>>();
  /** Least recently used first. */
  readonly #entries = new Set<CachedTexture>();
  #limit: number;
  #bytes = 0;

  /** @internal */
  constructor(device: Device, { limit = 64 * 2 ** 20, onEvict }: TextureCacheOptions) {
    this.#device = device;
    this.#limit = limit;
    this.#onEvict = onEvict;
  }

  /** The bytes that its textures hold on the GPU. */
  get bytes(): number {
    return this.#device.state === 'disposed' ? 0 : this.#bytes;
  }

  /** The most bytes to hold. Lowering it evicts at once. */
  get limit(): number {
    return this.#limit;
  }

  set limit(limit: number) {
    checkLimit(limit, 'limit');
    this.#limit = limit;
    this.#trim();
  }

  /** The texture of this very object with these options, uploaded now if it is not held. */
  async get(source: TextureSource, options: UploadOptions = {}): Promise<SampledTexture> {
    const gpu = gpuOf(this.#device);
    gpu.checkAlive();
    const key = JSON.stringify({ ...settingsOf(options), label: undefined });
    checkSource(source);
    const family = this.#families.get(source) ?? new Map<string, CachedTexture>();
    this.#families.set(source, family);
    const held = family.get(key);
    // The caller may have destroyed it.
    if (held?.texture && !gpu.resources.has(held.texture)) this.#drop(held);
    const entry = family.get(key) ?? this.#admit(family, key, uploadTexture(this.#device, source, options));
    this.#entries.delete(entry);
    this.#entries.add(entry);
    return entry.result;
  }

  /** Destroys the textures of a source, as is needed when its pixels have changed. Its pending uploads are aborted. */
  delete(source: TextureSource): void {
    for (const entry of this.#families.get(source)?.values() ?? []) this.#drop(entry);
  }

  /** Destroys every texture, and aborts pending uploads. The cache can still be used. */
  clear(): void {
    for (const entry of this.#entries) this.#drop(entry);
  }

  #admit(family: Map<string, CachedTexture>, key: string, upload: Promise<SampledTexture>): CachedTexture {
    const keep = (uploaded: SampledTexture) => {
      if (!this.#entries.delete(entry)) {
        this.#device.destroy(uploaded.texture);
        refuse('aborted', 'the source was taken out of the cache during its upload');
      }
      this.#entries.add(entry);
      entry.texture = uploaded.texture;
      this.#bytes += gpuBytesOf(entry.texture);
      this.#trim();
      return uploaded;
    };
    const forget = (error: unknown) => {
      this.#drop(entry);
      throw error;
    };
    const entry: CachedTexture = { key, family, result: upload.then(keep, forget) };
    family.set(key, entry);
    return entry;
  }

  #trim(): void {
    for (const entry of this.#entries) {
      const { texture } = entry;
      if (this.#bytes <= this.#limit) return;
      if (!texture || gpuBytesOf(texture) === this.#bytes) continue;
      this.#drop(entry);
      this.#onEvict?.(texture);
    }
  }

  #drop(entry: CachedTexture): void {
    if (!this.#entries.delete(entry)) return;
    entry.family.delete(entry.key);
    if (!entry.texture) return;
    this.#bytes -= gpuBytesOf(entry.texture);
    this.#device.destroy(entry.texture);
  }
}

/** Makes an empty cache of textures for a device. */
export function createTextureCache(device: Device, given: TextureCacheOptions = {}): TextureCache {
  gpuOf(device).checkAlive();
  options<TextureCacheOptions>({ limit: checkLimit, onEvict: callable })(given, 'options');
  return new TextureCache(device, given);
}
