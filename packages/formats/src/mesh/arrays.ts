import { allocate } from '../input/allocate.js';

/** The kinds of array in a mesh. */
export type NumberArray = Float32Array | Float64Array | Uint32Array | Uint8Array;

const CHUNK_LENGTH = 1 << 13;

/** An array whose length is not known beforehand. It grows in chunks, so it never takes more than twice its size. */
export class GrowingArray<Made extends NumberArray> {
  readonly #Kind: new (
    length: number,
  ) => Made;
  readonly #chunks: Made[] = [];
  // Always of one kind, which keeps `push` fast.
  readonly #open = new Float64Array(CHUNK_LENGTH);
  #used = 0;

  constructor(Kind: new (length: number) => Made) {
    this.#Kind = Kind;
  }

  get length(): number {
    return this.#chunks.length * CHUNK_LENGTH + this.#used;
  }

  push(value: number): void {
    this.#open[this.#used++] = value;
    if (this.#used < CHUNK_LENGTH) return;
    const chunk = allocate(this.#Kind, CHUNK_LENGTH);
    chunk.set(this.#open);
    this.#chunks.push(chunk);
    this.#used = 0;
  }

  /** Pushes the items of `values` in [`start`, `end`). */
  pushAll(values: ArrayLike<number>, start: number, end: number): void {
    for (let at = start; at < end; at++) this.push(values[at]);
  }

  /** Pushes `value` until there are `length` items. */
  padTo(length: number, value: number): void {
    for (let missing = length - this.length; missing > 0; missing--) this.push(value);
  }

  /** Hands over the items, and leaves this empty. */
  take(): Made {
    const array = allocate(this.#Kind, this.length);
    array.set(this.#open.subarray(0, this.#used), array.length - this.#used);
    for (const [index, chunk] of this.#chunks.splice(0).entries()) array.set(chunk, index * CHUNK_LENGTH);
    this.#used = 0;
    return array;
  }
}

/** The index of the first item that is NaN or infinite, or -1. */
export function firstNotFinite(values: NumberArray): number {
  return firstBeyond(values, Number.MAX_VALUE);
}

/** The index of the first item that is NaN or further than `limit` from zero, or -1. */
export function firstBeyond(values: NumberArray, limit: number): number {
  for (let first = 0; first < values.length; first += CHUNK_LENGTH) {
    const chunk = values.subarray(first, first + CHUNK_LENGTH);
    const at = sumOfMagnitudes(chunk) <= limit ? -1 : chunk.findIndex((value) => !(Math.abs(value) <= limit));
    if (at >= 0) return first + at;
  }
  return -1;
}

/** Adding is much faster than testing each, and four sums do not wait for one another. */
function sumOfMagnitudes(values: NumberArray): number {
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  const whole = values.length - (values.length % 4);
  for (let at = 0; at < whole; at += 4) {
    a += Math.abs(values[at]);
    b += Math.abs(values[at + 1]);
    c += Math.abs(values[at + 2]);
    d += Math.abs(values[at + 3]);
  }
  for (let at = whole; at < values.length; at++) a += Math.abs(values[at]);
  return a + b + c + d;
}

/** The largest item, or -Infinity. */
export function largest(values: NumberArray): number {
  let most = -Infinity;
  for (let at = 0; at < values.length; at++) if (values[at] > most) most = values[at];
  return most;
}

/** The index of the first item that is less than the one before it, or 0. */
export function firstFall(values: Int32Array | Uint32Array): number {
  for (let at = 1; at < values.length; at++) if (values[at] < values[at - 1]) return at;
  return 0;
}
