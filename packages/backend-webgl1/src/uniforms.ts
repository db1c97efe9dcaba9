import type { ShaderBinding } from '@triptych/core';
import { roundUp } from '@triptych/core/internal';
import type { BufferStore, UniformRange } from '@triptych/webgl-common/internal';

/** A uniform buffer. WebGL1 has none, so its bytes stay on the CPU. */
export class UniformCopy implements BufferStore {
  readonly words: Int32Array;
  /** Counts the writes. */
  version = 0;
  readonly #bytes: Uint8Array;

  constructor(size: number) {
    this.#bytes = new Uint8Array(roundUp(size, 16));
    this.words = new Int32Array(this.#bytes.buffer);
  }

  write(offset: number, bytes: Uint8Array): void {
    this.#bytes.set(bytes, offset);
    this.version++;
  }

  free(): void {}
}

/** One uniform array of one program. It remembers what the program holds, and uploads as far as the last change. */
export class UniformArray {
  readonly #gl: WebGLRenderingContext;
  readonly #location: WebGLUniformLocation | null;
  readonly #integers: ShaderBinding['integers'];
  /** The words that the program holds, which start as zeros. */
  readonly #words: Int32Array;
  /** The same as floats: another view of them, or a converted copy if some are integers. */
  readonly #floats: Float32Array;
  #store?: UniformCopy;
  #offset = 0;
  #version = 0;

  /** `length` counts the vectors that the program reads, which may be fewer than it declares. */
  constructor(
    gl: WebGLRenderingContext,
    location: WebGLUniformLocation | null,
    length: number,
    binding: ShaderBinding,
  ) {
    const { integers } = binding;
    this.#gl = gl;
    this.#location = location;
    this.#integers = integers?.i32.length || integers?.u32.length ? integers : undefined;
    this.#words = new Int32Array(4 * length);
    this.#floats = this.#integers ? new Float32Array(4 * length) : new Float32Array(this.#words.buffer);
  }

  upload({ store, offset }: UniformRange): void {
    const copy = store as UniformCopy;
    if (copy === this.#store && offset === this.#offset && copy.version === this.#version) return;
    this.#store = copy;
    this.#offset = offset;
    this.#version = copy.version;

    const [words, source, first] = [this.#words, copy.words, offset / 4];
    let end = 0;
    for (let i = 0; i < words.length; i++) {
      if (words[i] === source[first + i]) continue;
      words[i] = source[first + i];
      end = (i | 3) + 1;
    }
    if (!end) return;

    const floats = this.#floats;
    if (this.#integers) {
      floats.set(new Float32Array(words.buffer));
      for (const i of this.#integers.i32) floats[i] = words[i];
      for (const i of this.#integers.u32) floats[i] = words[i] >>> 0;
    }
    this.#gl.uniform4fv(this.#location, end < floats.length ? floats.subarray(0, end) : floats);
  }
}
