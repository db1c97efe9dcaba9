import { randomUUID } from 'node:crypto';
import type { Driver } from '../drivers.js';
import { bundle, type PageModule } from './bundle.js';
import { type Route, type ServeOptions, type Server, serve } from './server/serve.js';

/** What to open, and where. */
export interface PageOptions extends PageModule {
  /** What the page can `fetch`, by relative name. A `Map` will do. */
  readonly files?: { get(name: string): Route | undefined };
  /** Default: 'swiftshader'. */
  readonly driver?: Driver;
  /** The WebSocket address of a Playwright server, whose browser is then used. */
  readonly connect?: string;
  /** More command-line flags for the browser. */
  readonly flags?: readonly string[];
}

/** Isolation gives the page its finest clock. */
const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

/** Serves a page that runs `script`, and can import the module as `./entry.js`. No other page can guess its address. */
export async function servePage(options: PageOptions, script = '', onPost?: ServeOptions['onPost']): Promise<Server> {
  const head = '<!doctype html><meta charset="utf-8"><title>Triptych</title><link rel="icon" href="data:,">';
  const own = new Map<string, Route>([
    ['', { type: 'text/html; charset=utf-8', body: `${head}<body><script type="module">${script}</script>` }],
    ['entry.js', { type: 'text/javascript', body: await bundle(options) }],
  ]);
  const get = (path: string) => own.get(path.slice(1)) ?? options.files?.get(path.slice(1));
  return serve({ get }, { prefix: `/${randomUUID()}`, headers: ISOLATION, onPost });
}
