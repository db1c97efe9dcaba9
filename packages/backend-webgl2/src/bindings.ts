import type { Buffer, ShaderBinding } from '@triptych/core';
import {
  type Bindings,
  GpuBuffer,
  type SampledTexture,
  type Sampling,
  type Surface,
  type UniformBinder,
  type UniformRange,
} from '@triptych/webgl-common/internal';

/** Binds uniforms as ranges of buffers, and textures with sampler objects. */
export class BlockBindings implements Bindings {
  readonly #gl: WebGL2RenderingContext;
  readonly #samplers = new Map<Sampling, WebGLSampler>();
  /** What is bound, by block slot and by texture unit. */
  #ranges: (UniformRange | undefined)[] = [];
  #sizes: number[] = [];
  #surfaces: Surface[] = [];
  #samplings: Sampling[] = [];

  constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
  }

  reset(): void {
    this.#ranges = [];
    this.#sizes = [];
    this.#surfaces = [];
    this.#samplings = [];
  }

  createUniformStore(buffer: Buffer): GpuBuffer {
    return new GpuBuffer(this.#gl, this.#gl.UNIFORM_BUFFER, buffer);
  }

  connect(program: WebGLProgram, uniforms: readonly ShaderBinding[]): UniformBinder {
    const gl = this.#gl;
    const blocks = uniforms.flatMap(({ group, binding, size = 0 }, slot) => {
      const index = gl.getUniformBlockIndex(program, `tp_b${group}_${binding}`);
      if (index === gl.INVALID_INDEX) return [];
      gl.uniformBlockBinding(program, index, slot);
      return { slot, size };
    });
    return (ranges) => {
      for (const { slot, size } of blocks) {
        const range = ranges[slot];
        const bound = this.#ranges[slot];
        if (range.store === bound?.store && range.offset === bound.offset && size <= this.#sizes[slot]) continue;
        gl.bindBufferRange(gl.UNIFORM_BUFFER, slot, (range.store as GpuBuffer).handle, range.offset, size);
        this.#ranges[slot] = range;
        this.#sizes[slot] = size;
      }
    };
  }

  bindTextures(units: readonly number[], textures: readonly SampledTexture[]): void {
    for (const unit of units) this.#bindTexture(unit, textures[unit]);
  }

  #bindTexture(unit: number, { surface, sampling }: SampledTexture): void {
    const gl = this.#gl;
    if (surface !== this.#surfaces[unit]) {
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.bindTexture(gl.TEXTURE_2D, surface.handle);
      this.#surfaces[unit] = surface;
    }
    if (sampling !== this.#samplings[unit]) {
      gl.bindSampler(unit, this.#samplers.get(sampling) ?? this.#createSampler(sampling));
      this.#samplings[unit] = sampling;
    }
  }

  dispose(): void {
    for (const sampler of this.#samplers.values()) this.#gl.deleteSampler(sampler);
  }

  #createSampler(sampling: Sampling): WebGLSampler {
    const sampler = this.#gl.createSampler();
    for (const [parameter, value] of sampling) this.#gl.samplerParameteri(sampler, parameter, value);
    this.#samplers.set(sampling, sampler);
    return sampler;
  }
}
