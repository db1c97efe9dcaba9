/** Spreads the bits of a word. No two words give the same result. */
export function scramble(word: number): number {
  const mixed = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
}

/** The least prime that is `least` or more. */
function primeFrom(least: number): number {
  for (let candidate = least | 1; ; candidate += 2) {
    let factor = 3;
    while (factor * factor <= candidate && candidate % factor) factor += 2;
    if (factor * factor > candidate) return candidate;
  }
}

/**
 * Numbers distinct pairs of points from 0 up, in the order met. A pair is chained under a plain sum, unscrambled, so edges
 * that are met together are close in memory. The number of chains is prime, so that no stride of a grid crowds them.
 */
export class PairTable {
  size = 0;
  /** The lower and the higher of every pair, in the order of their numbers. */
  #pairs: Int32Array;
  /** The last pair of each chain, and the one before each pair, counted from 1. */
  #last: Int32Array;
  #before: Int32Array;

  constructor(expected = 0) {
    const room = Math.max(expected, 8);
    this.#pairs = new Int32Array(2 * room);
    this.#before = new Int32Array(room);
    this.#last = new Int32Array(primeFrom(2 * room));
  }

  /** The lower of a pair for an `end` of 0, and the higher for 1. */
  endOf(pair: number, end: number): number {
    return this.#pairs[2 * pair + end];
  }

  /** The lower and the higher of every pair. */
  finish(): Uint32Array {
    return new Uint32Array(this.#pairs.buffer, 0, 2 * this.size);
  }

  /** The number of the pair, whichever way round it is given. A new pair gets the `size` that the table had. */
  add(a: number, b: number): number {
    const found = this.find(a, b);
    if (found >= 0) return found;
    if (this.size === this.#before.length) this.#grow();
    this.#pairs[2 * this.size] = Math.min(a, b);
    this.#pairs[2 * this.size + 1] = Math.max(a, b);
    this.#chain(this.size);
    return this.size++;
  }

  /** The number of the pair, or -1. */
  find(a: number, b: number): number {
    const pairs = this.#pairs;
    const low = Math.min(a, b);
    const high = Math.max(a, b);
    let pair = this.#last[this.#chainOf(low, high)] - 1;
    while (pair >= 0 && (pairs[2 * pair] !== low || pairs[2 * pair + 1] !== high)) pair = this.#before[pair] - 1;
    return pair;
  }

  #chainOf(low: number, high: number): number {
    // Doubling one parts the pairs of two rows that are numbered in opposite directions.
    return ((2 * low + high) & 0x7fffffff) % this.#last.length;
  }

  #chain(pair: number): void {
    const chain = this.#chainOf(this.#pairs[2 * pair], this.#pairs[2 * pair + 1]);
    this.#before[pair] = this.#last[chain];
    this.#last[chain] = pair + 1;
  }

  #grow(): void {
    const pairs = new Int32Array(4 * this.#pairs.length);
    pairs.set(this.#pairs);
    this.#pairs = pairs;
    this.#before = new Int32Array(pairs.length / 2);
    this.#last = new Int32Array(primeFrom(pairs.length));
    for (let pair = 0; pair < this.size; pair++) this.#chain(pair);
  }
}
