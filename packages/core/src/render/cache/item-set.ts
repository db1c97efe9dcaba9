/** A first item, and the one after the last. */
type Range = [start: number, end: number];

/** Items of an array, held as ranges. Its size follows the separate ranges, however often each is added. */
export class ItemSet {
  readonly #gap: number;
  readonly #ranges: Range[] = [];
  /** How many there were when they were last joined. */
  #joined = 0;

  /** Ranges that are at most `gap` apart are joined, with the items between. */
  constructor(gap = 0) {
    this.#gap = gap;
  }

  add(start: number, end: number): void {
    if (this.#append(start, end) > 2 * this.#joined + 64) this.#join();
  }

  /** Sorted and apart. Emptying the list empties the set. */
  get ranges(): Range[] {
    if (this.#ranges.length > 1) this.#join();
    return this.#ranges;
  }

  /** Returns how many ranges there are then. */
  #append(start: number, end: number): number {
    const last = this.#ranges.at(-1);
    if (last && start >= last[0] && start <= last[1] + this.#gap) last[1] = Math.max(last[1], end);
    else this.#ranges.push([start, end]);
    return this.#ranges.length;
  }

  #join(): void {
    for (const range of this.#ranges.splice(0).sort((a, b) => a[0] - b[0])) this.#joined = this.#append(...range);
  }
}
