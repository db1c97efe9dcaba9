import { GrowingList } from './growing-list.js';

/** Spreads the bits of a word. No two words give the same result. */
export function scramble(word: number): number {
  const mixed = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
}

/** How many bits number the slots of a hash table that is at most half full with this many keys. */
export function slotBits(keys: number): number {
  return 33 - Math.clz32(Math.max(keys, 8));
}

/** Numbers distinct pairs of whole numbers from 0 up, in the order met. */
export class PairTable {
  /** The lower and the higher of every pair, in the order of their numbers. */
  readonly pairs: GrowingList;
  /** A pair's number plus one, or 0 where empty. */
  #slots: Int32Array;
  #shift: number;

  constructor(expected = 0) {
    this.pairs = new GrowingList(2 * expected);
    this.#slots = new Int32Array(2 ** slotBits(expected));
    this.#shift = 32 - slotBits(expected);
  }

  get size(): number {
    return this.pairs.length >> 1;
  }

  /** The number of the pair, whichever way round it is given. A new pair gets the `size` that the table had. */
  add(a: number, b: number): number {
    const low = Math.min(a, b);
    const high = Math.max(a, b);
    const slot = this.#slotOf(low, high);
    if (this.#slots[slot]) return this.#slots[slot] - 1;
    this.pairs.push(low);
    this.pairs.push(high);
    this.#slots[slot] = this.size;
    if (this.pairs.length > this.#slots.length) this.#grow();
    return this.size - 1;
  }

  /** The number of the pair, or -1. */
  find(a: number, b: number): number {
    return this.#slots[this.#slotOf(Math.min(a, b), Math.max(a, b))] - 1;
  }

  /** The slot that holds the pair, or else the empty one where it belongs. */
  #slotOf(low: number, high: number): number {
    const slots = this.#slots;
    const known = this.pairs.items;
    // Eight numbers in a row share a cache line, since pairs that are met together are mostly alike.
    let slot = (Math.imul(Math.imul(high - low, 0x85ebca6b) ^ (low >>> 3), 0x9e3779b1) >>> this.#shift) ^ (low & 7);
    for (let id = slots[slot]; id && (known[2 * id - 2] !== low || known[2 * id - 1] !== high); id = slots[slot]) {
      slot = (slot + 9) & (slots.length - 1);
    }
    return slot;
  }

  #grow(): void {
    this.#slots = new Int32Array(4 * this.#slots.length);
    this.#shift -= 2;
    const known = this.pairs.items;
    for (let id = 0; id < this.size; id++) this.#slots[this.#slotOf(known[2 * id], known[2 * id + 1])] = id + 1;
  }
}
