import type { Backend } from '../backend.js';
import { roundUp } from '../formats.js';
import type { Buffer } from '../resources.js';
import { livesOnGpu } from '../sizes.js';
import { IndexBounds } from './index-bounds.js';

/** What the CPU keeps of a buffer. */
export class BufferContents {
  /** Whether `bytes` may be read, and comes back after a loss. */
  readonly retained: boolean;
  /** The copy, padded to 4 bytes. Indices are kept even if not retained: no summary of them survives partial writes. */
  readonly bytes?: Uint8Array<ArrayBuffer>;
  readonly bounds?: IndexBounds;
  readonly #buffer: Buffer;

  constructor(buffer: Buffer, retain: boolean) {
    const indexed = buffer.usage === 'index';
    this.#buffer = buffer;
    this.retained = retain || !livesOnGpu(buffer);
    if (!this.retained && !indexed) return;
    this.bytes = new Uint8Array(roundUp(buffer.size, 4));
    const Indices = buffer.indexFormat === 'uint32' ? Uint32Array : Uint16Array;
    if (indexed) this.bounds = new IndexBounds(new Indices(this.bytes.buffer));
  }

  /** Writes to the copy. Returns whether draws that were valid may no longer be. */
  keep(offset: number, bytes: Uint8Array): boolean {
    this.bytes?.set(bytes, offset);
    if (!this.bounds) return false;
    const width = this.bounds.indices.BYTES_PER_ELEMENT;
    return this.bounds.written(offset / width, (offset + bytes.length) / width);
  }

  /** Sends on a write that has been kept, widened to the whole words that a backend takes. Returns the bytes sent. */
  upload(backend: Backend, offset: number, bytes: Uint8Array): number {
    const start = offset - (offset % 4);
    const end = roundUp(offset + bytes.length, 4);
    let words = bytes;
    if (this.bytes) words = this.bytes.subarray(start, end);
    else if (end - start > bytes.length) {
      words = new Uint8Array(end - start);
      words.set(bytes);
    }
    backend.writeBuffer(this.#buffer, start, words);
    return words.length;
  }

  /** Fills the buffer on a new backend. Returns the bytes sent. */
  restore(backend: Backend): number {
    if (this.retained && this.bytes) return this.upload(backend, 0, this.bytes);
    this.bytes?.fill(0);
    return 0;
  }
}
