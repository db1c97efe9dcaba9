import type { RandomAccessFile } from './content.js';

/** Reads up to this size go through the cache. */
export const PAGE_BYTES = 1 << 16;

const KEPT_PAGES = 256;

/** The parts of a file that were fetched lately. They serve small reads, and code that cannot wait. */
export class PageCache {
  readonly #file: RandomAccessFile;
  readonly #pages = new Map<number, Uint8Array>();
  readonly #missing = new Set<number>();

  constructor(file: RandomAccessFile) {
    this.#file = file;
  }

  /** Fills `target` if its pages are here. Otherwise notes them, and `ahead` more bytes, for {@link retrying}. */
  peek(target: Uint8Array, offset: number, ahead: number): boolean {
    const end = offset + target.length;
    for (let at = offset; at < end; ) {
      const page = this.#pages.get(Math.floor(at / PAGE_BYTES));
      if (!page) {
        this.#note(at, Math.min(this.#file.size, Math.max(end, at + ahead)));
        return false;
      }
      const part = page.subarray(at % PAGE_BYTES, (at % PAGE_BYTES) + end - at);
      target.set(part, at - offset);
      at += part.length;
    }
    return true;
  }

  /** Runs `work`, fetches what it missed and runs it again, until it misses nothing. Only that last run counts. */
  async retrying<Result>(work: () => Result): Promise<Result> {
    if (this.#pages.size > KEPT_PAGES) this.#pages.clear();
    for (;;) {
      this.#missing.clear();
      try {
        const result = work();
        if (!this.#missing.size) return result;
      } catch (error) {
        if (!this.#missing.size) throw error;
      }
      await this.#fetchMissing();
    }
  }

  #note(start: number, end: number): void {
    for (let page = Math.floor(start / PAGE_BYTES); page * PAGE_BYTES < end; page++) {
      if (!this.#pages.has(page)) this.#missing.add(page);
    }
  }

  /** Neighbouring pages are fetched together. */
  async #fetchMissing(): Promise<void> {
    const missing = this.#missing;
    for (const first of missing) {
      if (missing.has(first - 1)) continue;
      let end = first + 1;
      while (missing.has(end)) end++;
      const run = new Uint8Array(Math.min(end * PAGE_BYTES, this.#file.size) - first * PAGE_BYTES);
      await this.#file.read(run, first * PAGE_BYTES);
      for (let page = first, at = 0; page < end; page++, at += PAGE_BYTES) {
        this.#pages.set(page, run.subarray(at, at + PAGE_BYTES));
      }
    }
  }
}
