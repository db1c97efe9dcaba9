import type { BindGroup, Buffer } from '@triptych/core';
import { bufferOf, roundUp, type UncheckedDevice } from '@triptych/core/internal';
import type { Block } from './block.js';

/** In floats: the room for the snapshots of one submit, and what their offsets are multiples of. */
const CAPACITY = 2 ** 18;
const ALIGNMENT = 64;

/** Snapshots of the uniform blocks, one after another in a buffer that every submit fills anew. */
export class UniformRing {
  /** One for each block. */
  readonly groups: readonly BindGroup[];
  readonly #gpu: UncheckedDevice;
  readonly #blocks: readonly Block[];
  readonly #buffer: Buffer;
  /** With a margin, so that any block can be bound at any offset. */
  readonly #values: Float32Array;
  /** The latest snapshot of each block. */
  readonly #latest: { at: number; length: number }[];
  #used = 0;

  constructor(gpu: UncheckedDevice, blocks: readonly Block[]) {
    const margin = blocks.reduce((sum, { values }) => sum + roundUp(values.length, ALIGNMENT), 0);
    this.#gpu = gpu;
    this.#blocks = blocks;
    this.#latest = blocks.map(() => ({ at: 0, length: 0 }));
    this.#values = new Float32Array(CAPACITY + margin);
    const size = this.#values.byteLength;
    const buffer = gpu.create(bufferOf({ label: 'fixed function', usage: 'uniform', size, pattern: 'stream-draw' }));
    this.#buffer = buffer;
    this.groups = blocks.map(({ binding }) =>
      gpu.create({
        kind: 'bind-group',
        label: binding.name,
        entries: [{ type: 'uniform', binding, buffer, offset: 0 }],
      }),
    );
  }

  /** Whether the next snapshots might not fit. */
  get full(): boolean {
    return this.#used > CAPACITY;
  }

  /** The byte offset of each block's present contents. A block that has not changed is not stored again. */
  snapshot(): number[] {
    return this.#blocks.map(({ values, length }, i) => {
      const latest = this.#latest[i];
      const stored = this.#values;
      let same = 0;
      if (length <= latest.length) while (same < length && values[same] === stored[latest.at + same]) same++;
      if (same < length) {
        latest.at = this.#used;
        latest.length = length;
        stored.set(values.subarray(0, length), this.#used);
        this.#used += roundUp(length, ALIGNMENT);
      }
      return 4 * latest.at;
    });
  }

  upload(): void {
    if (this.#used) this.#gpu.writeBuffer(this.#buffer, 0, new Uint8Array(this.#values.buffer, 0, 4 * this.#used));
    this.clear();
  }

  clear(): void {
    this.#used = 0;
    for (const latest of this.#latest) latest.at = latest.length = 0;
  }
}
