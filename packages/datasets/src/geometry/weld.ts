import type { Reals } from '../dataset/dataset.js';
import { scramble } from '../support/hashing.js';

/** Numbers places from 0 up, so that points with equal coordinates are one. */
export class Welder {
  /** How many places have been met. */
  count = 0;
  /** A place's number plus one, or 0 where empty. */
  readonly #slots: Int32Array;
  readonly #coordinates: Float64Array;
  readonly #words: Int32Array;

  /** `most` bounds the number of places. */
  constructor(most: number) {
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * most + 1)));
    this.#coordinates = new Float64Array(3 * most + 3);
    this.#words = new Int32Array(this.#coordinates.buffer);
  }

  /** The number of a point's place. */
  placeOf(positions: Reals, point: number): number {
    const [slots, coordinates, words] = [this.#slots, this.#coordinates, this.#words];
    // The place is written as if it were new. Adding 0 turns -0 into 0.
    const fresh = 3 * this.count;
    for (let axis = 0; axis < 3; axis++) coordinates[fresh + axis] = positions[3 * point + axis] + 0;
    let hash = 0;
    for (let word = 2 * fresh; word < 2 * fresh + 6; word++) hash = scramble(hash ^ words[word]);
    const mask = slots.length - 1;
    for (let slot = (hash ^ (hash >>> 16)) & mask; ; slot = (slot + 1) & mask) {
      if (!slots[slot]) {
        slots[slot] = ++this.count;
        return this.count - 1;
      }
      const other = 6 * (slots[slot] - 1);
      let word = 0;
      while (word < 6 && words[other + word] === words[2 * fresh + word]) word++;
      if (word === 6) return slots[slot] - 1;
    }
  }
}
