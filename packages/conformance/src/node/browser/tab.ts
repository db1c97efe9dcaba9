import { TriptychError } from '@triptych/core';
import { bundle, type Entry } from './bundle.js';
import type { Driver } from './drivers.js';
import type { Served } from './site.js';

/** What to open, and where. */
export interface PageOptions extends Entry {
  /** What the page can `fetch` by these relative names. */
  readonly files?: Readonly<Record<string, Served>>;
  /** Default: 'swiftshader'. */
  readonly driver?: Driver;
  /** The WebSocket address of a Playwright server, whose browser is then used. */
  readonly connect?: string;
  /** More command-line flags for the browser. */
  readonly flags?: readonly string[];
}

/** A browser that has loaded an entry. */
export interface Tab {
  /** The browser's name and version. */
  readonly browser: string;
  /** Calls a function that the entry exports, with JSON values. Rejects if it throws or the browser dies. */
  call<Result>(name: string, ...parameters: unknown[]): Promise<Result>;
  /** Ends the browser, even one that hangs, and the server. */
  close(): Promise<void>;
}

/** How long a browser may take to start, and then to load the entry. */
export const START_SECONDS = 60;

/** The files of a page that runs `script`, and can import the entry as `./entry.js`. */
export async function pageFiles(options: PageOptions, script = ''): Promise<Record<string, Served>> {
  const head = '<!doctype html><meta charset="utf-8"><title>Triptych</title><link rel="icon" href="data:,">';
  const html = `${head}<body><script type="module">${script}</script>`;
  return { ...options.files, 'index.html': html, 'entry.js': await bundle(options) };
}

/** Settles as `work` does, or rejects with `message` after so many seconds. */
export async function within<Result>(seconds: number, work: Promise<Result>, message: string): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new TriptychError('aborted', message)), 1000 * seconds);
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    clearTimeout(timer);
  }
}
