import { GrowingList } from './piece.js';

/** Numbers distinct keys of a few 32-bit words from 0 up, in the order met. It is a hash table in typed arrays. */
export class KeyTable {
  /** Write a key here, then call {@link add}. */
  readonly key: Uint32Array;
  /** The words of every key, in the order of their numbers. */
  readonly keys = new GrowingList();
  size = 0;
  /** A key's number plus one, or 0 where empty. At most half are in use. */
  #slots = new Uint32Array(64);

  constructor(words: number) {
    this.key = new Uint32Array(words);
  }

  /** The number of {@link key}. A new key gets the `size` that the table had. */
  add(): number {
    const slot = this.#find(this.key, 0);
    if (this.#slots[slot]) return this.#slots[slot] - 1;
    for (let word = 0; word < this.key.length; word++) this.keys.push(this.key[word]);
    this.#slots[slot] = ++this.size;
    if (2 * this.size > this.#slots.length) this.#grow();
    return this.size - 1;
  }

  /** The number of the pair, whichever way round it is given. */
  addPair(a: number, b: number): number {
    this.key[0] = Math.min(a, b);
    this.key[1] = Math.max(a, b);
    return this.add();
  }

  /** The slot that holds the key at `start` in `words`, or else the empty one where it belongs. */
  #find(words: Uint32Array, start: number): number {
    const width = this.key.length;
    const slots = this.#slots;
    const known = this.keys.items;
    let hash = 0;
    for (let word = 0; word < width; word++) {
      hash = Math.imul(hash ^ words[start + word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    hash = Math.imul(hash, 0x85ebca6b);
    const mask = slots.length - 1;
    for (let slot = (hash ^ (hash >>> 16)) & mask; ; slot = (slot + 1) & mask) {
      if (!slots[slot]) return slot;
      const other = (slots[slot] - 1) * width;
      let word = 0;
      while (word < width && known[other + word] === words[start + word]) word++;
      if (word === width) return slot;
    }
  }

  #grow(): void {
    this.#slots = new Uint32Array(4 * this.#slots.length);
    for (let id = 0; id < this.size; id++) this.#slots[this.#find(this.keys.items, id * this.key.length)] = id + 1;
  }
}
