/** Items of an array, held as ranges. Its size follows the separate ranges, however often each is added. */
export class ItemSet {
  /** Each is its first item and the one after its last. The first `#tidy` are sorted and apart. */
  #ranges: [number, number][] = [];
  #tidy = 0;

  add(first: number, count: number): void {
    if (this.#ranges.push([first, first + count]) > 2 * this.#tidy + 64) this.#join();
  }

  /** Sorted and apart. */
  get ranges(): readonly (readonly [start: number, end: number])[] {
    if (this.#tidy < this.#ranges.length) this.#join();
    return this.#ranges;
  }

  #join(): void {
    const joined: [number, number][] = [];
    for (const range of this.#ranges.sort((a, b) => a[0] - b[0])) {
      const last = joined.at(-1);
      if (last && range[0] <= last[1]) last[1] = Math.max(last[1], range[1]);
      else joined.push(range);
    }
    this.#ranges = joined;
    this.#tidy = joined.length;
  }
}
