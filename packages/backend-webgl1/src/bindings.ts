import type { Buffer, ShaderBinding } from '@triptych/core';
import type { Bindings, SampledTexture, Sampling, Surface, UniformBinder } from '@triptych/webgl-common/internal';
import { UniformArray, UniformCopy } from './uniforms.js';

/** Uploads uniforms as arrays, and keeps each sampler's settings in the texture that it reads. */
export class ArrayBindings implements Bindings {
  readonly #gl: WebGLRenderingContext;
  readonly #samplings = new WeakMap<Surface, Sampling>();
  /** What is bound, by texture unit. */
  #surfaces: Surface[] = [];

  constructor(gl: WebGLRenderingContext) {
    this.#gl = gl;
  }

  reset(): void {
    this.#surfaces = [];
  }

  createUniformStore({ size }: Buffer): UniformCopy {
    return new UniformCopy(size);
  }

  connect(program: WebGLProgram, uniforms: readonly ShaderBinding[]): UniformBinder {
    const gl = this.#gl;
    const length = gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS);
    const active = Array.from({ length }, (_, index) => gl.getActiveUniform(program, index));
    const arrays = uniforms.flatMap((binding, slot) => {
      const name = `tp_u${binding.group}_${binding.binding}`;
      const size = active.find((each) => each?.name.split('[')[0] === name)?.size;
      return size ? { slot, array: new UniformArray(gl, gl.getUniformLocation(program, name), size, binding) } : [];
    });
    return (ranges) => {
      for (const { slot, array } of arrays) array.upload(ranges[slot]);
    };
  }

  bindTextures(units: readonly number[], textures: readonly SampledTexture[]): void {
    for (const unit of units) this.#bindTexture(unit, textures[unit]);
  }

  #bindTexture(unit: number, { surface, sampling }: SampledTexture): void {
    const gl = this.#gl;
    const isSet = sampling === this.#samplings.get(surface);
    if (isSet && surface === this.#surfaces[unit]) return;
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, surface.handle);
    this.#surfaces[unit] = surface;
    if (isSet) return;
    for (const [parameter, value] of sampling) gl.texParameteri(gl.TEXTURE_2D, parameter, value);
    this.#samplings.set(surface, sampling);
  }
}
