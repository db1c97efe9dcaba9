const BLOCK = 1024;

/**
 * Finds indices that are too large, exactly, and mostly without reading them: an upper bound for each block of indices
 * clears the block, and only a block that it does not clear is read.
 */
export class IndexBounds {
  readonly indices: Uint16Array | Uint32Array;
  readonly #bounds: Uint32Array;
  #lowestLimit = Infinity;

  constructor(indices: Uint16Array | Uint32Array) {
    this.indices = indices;
    this.#bounds = new Uint32Array(Math.ceil(indices.length / BLOCK));
  }

  /** Notes that a range was written. Returns whether that may have changed an earlier answer of `find`. */
  written(start: number, end: number): boolean {
    let suspect = false;
    for (let from = start; from < end; ) {
      const block = Math.floor(from / BLOCK);
      const to = Math.min(end, (block + 1) * BLOCK);
      const highest = this.#highest(from, to);
      if (highest > this.#bounds[block]) this.#bounds[block] = highest;
      suspect ||= highest >= this.#lowestLimit;
      from = to;
    }
    return suspect;
  }

  /** Where in a range the first index of `limit` or more is, or -1. */
  find(start: number, end: number, limit: number): number {
    this.#lowestLimit = Math.min(this.#lowestLimit, limit);
    for (let block = Math.floor(start / BLOCK); block * BLOCK < end; block++) {
      if (this.#bounds[block] < limit) continue;
      const from = block * BLOCK;
      const to = Math.min(from + BLOCK, this.indices.length);
      for (let i = Math.max(from, start); i < to && i < end; i++) if (this.indices[i] >= limit) return i;
      // The index that raised the bound may have been overwritten since.
      if (from >= start && to <= end) this.#bounds[block] = this.#highest(from, to);
    }
    return -1;
  }

  #highest(from: number, to: number): number {
    const { indices } = this;
    let highest = 0;
    for (let i = from; i < to; i++) if (indices[i] > highest) highest = indices[i];
    return highest;
  }
}
