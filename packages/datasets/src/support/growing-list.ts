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

  /** Just the items, in an array that owns its buffer. */
  finish(): Uint32Array {
    return this.length === this.items.length ? this.items : this.items.slice(0, this.length);
  }

  #grow(): void {
    const larger = new Uint32Array(Math.max(16, 2 * this.length));
    larger.set(this.items);
    this.items = larger;
  }
}
