import type { Texture } from '@triptych/core';
import { isCompressedFormat, levelSide } from '@triptych/core/internal';
import type { Sampling, Step, Stretcher, Surface, Surfaces } from '@triptych/webgl-common/internal';

interface Twin {
  readonly surface: Surface;
  stale: boolean;
}

/** A WebGL1 texture has one set of sampler settings. A draw that reads it with a second set reads a copy: a twin. */
export class Twins {
  readonly #gl: WebGLRenderingContext;
  readonly #surfaces: Surfaces;
  readonly #stretcher: Stretcher;
  readonly #twins = new Map<Texture, Map<Sampling, Twin>>();
  readonly #originals = new WeakMap<Surface, Surface>();

  constructor(gl: WebGLRenderingContext, surfaces: Surfaces, stretcher: Stretcher) {
    this.#gl = gl;
    this.#surfaces = surfaces;
    this.#stretcher = stretcher;
  }

  /** Points `step` at up-to-date twins where it needs them. To be called before its pass begins. */
  substitute({ pipeline, textures }: Step, scale: number): void {
    if (textures.length < 2) return;
    const units = pipeline.program(scale).linked()?.units ?? [];
    for (const unit of units) {
      const { surface, sampling } = textures[unit];
      const original = this.#originals.get(surface) ?? surface;
      const owner = units.find((other) => textures[other].surface === original) ?? unit;
      if (textures[owner].sampling !== sampling) textures[unit] = { surface: this.#twin(original, sampling), sampling };
    }
  }

  /** Notes that the contents of `texture` change. */
  invalidate(texture: Texture): void {
    for (const twin of this.#twins.get(texture)?.values() ?? []) twin.stale = true;
  }

  destroy(texture: Texture): void {
    for (const { surface } of this.#twins.get(texture)?.values() ?? []) this.#surfaces.destroy(surface.texture);
    this.#twins.delete(texture);
  }

  #twin(original: Surface, sampling: Sampling): Surface {
    const { texture } = original;
    const twins = this.#twins.get(texture) ?? new Map<Sampling, Twin>();
    const format = isCompressedFormat(texture.format) ? 'rgba8unorm' : texture.format;
    const twin = twins.get(sampling) ?? { surface: this.#surfaces.create({ ...texture, format }), stale: true };
    this.#twins.set(texture, twins.set(sampling, twin));
    this.#originals.set(twin.surface, original);
    if (twin.stale) this.#fill(twin.surface, original);
    twin.stale = false;
    return twin.surface;
  }

  /** Neither a mipmap nor a compressed texture can be attached, so each level is drawn at its size and then copied. */
  #fill({ texture, handle }: Surface, original: Surface): void {
    const gl = this.#gl;
    const scratch = { ...texture, levels: 1 };
    this.#surfaces.create(scratch);
    this.#surfaces.bindFramebuffer([scratch]);
    for (let level = 0; level < texture.levels; level++) {
      const size = [levelSide(texture.width, level), levelSide(texture.height, level)] as const;
      this.#stretcher.draw(original, ...size, { mipmapped: level > 0 });
      gl.bindTexture(gl.TEXTURE_2D, handle);
      gl.copyTexSubImage2D(gl.TEXTURE_2D, level, 0, 0, 0, 0, ...size);
    }
    this.#surfaces.destroy(scratch);
  }
}
