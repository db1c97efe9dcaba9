const LONG = 1 << 16;

/** A list of 32-bit whole numbers that grows. */
export class GrowingList {
  items: Uint32Array;
  length = 0;

  constructor(capacity = 16) {
    this.items = new Uint32Array(capacity);
  }

  push(value: number): void {
    if (this.length === this.items.length) this.#grow();
    this.items[this.length++] = value;
  }

  /** Adds the `values` from `first` up to `end`, each moved on by `offset`. */
  append(values: ArrayLike<number>, first: number, end: number, offset = 0): void {
    while (this.length + end - first > this.items.length) this.#grow();
    const { items } = this;
    let { length } = this;
    for (let at = first; at < end; at++) items[length++] = values[at] + offset;
    this.length = length;
  }

  /** Just the items. A long list is not copied, since room that was never written takes no memory. */
  finish(): Uint32Array {
    return this.length > LONG ? this.items.subarray(0, this.length) : this.items.slice(0, this.length);
  }

  #grow(): void {
    const larger = new Uint32Array(Math.max(16, 2 * this.items.length));
    larger.set(this.items);
    this.items = larger;
  }
}
