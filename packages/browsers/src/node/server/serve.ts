import { once } from 'node:events';
import fs from 'node:fs/promises';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';

/** What one path answers with. A file is read anew for each request, so a reload shows what was saved since. */
export type Route = { readonly type?: string } & ({ readonly file: string } | { readonly body: string | Uint8Array });

/** The routes by path, which starts with a slash and is not percent-encoded. A `Map` will do. */
export interface Routes {
  get(path: string): Route | undefined;
}

/** How to serve. */
export interface ServeOptions {
  /** The port to try first. Default: any that is free. */
  readonly port?: number;
  /** What every path starts with, such as '/secret'. */
  readonly prefix?: string;
  /** Sent with each answer. Default: a policy that lets a page load nothing but the routes. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Answers what is posted to the server's own address. Without it, the server is read-only. */
  onPost?(body: string): Promise<string>;
}

/** A running server. */
export interface Server {
  /** The address to open, with a final slash. */
  readonly url: string;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';

/** Another site can point its own name at this machine, but cannot send ours. Any port, so that tunnels work. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

/** The reader of HDF5 is WebAssembly. */
const SELF_ONLY = {
  'Content-Security-Policy': "default-src 'self' 'wasm-unsafe-eval'; img-src data:; frame-ancestors 'none'",
};

const ALWAYS = {
  'Cache-Control': 'no-store',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

/** Serves `routes`, and nothing else, to this machine alone. If the port cannot be had, it takes a free one. */
export async function serve(routes: Routes, options: ServeOptions = {}): Promise<Server> {
  const { port = 0, prefix = '', headers = SELF_ONLY } = options;
  const server = http.createServer((request, response) => {
    for (const [name, value] of Object.entries({ ...ALWAYS, ...headers })) response.setHeader(name, value);
    answer(routes, options, request, response).catch(() => {
      if (response.headersSent) response.destroy();
      else decline(response, 404, 'The file can no longer be read.');
    });
  });
  const listen = (on: number) => once(server.listen(on, LOOPBACK), 'listening');
  await listen(port).catch(() => listen(0));
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}${prefix}/`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}

async function answer(
  routes: Routes,
  { prefix = '', onPost }: ServeOptions,
  request: http.IncomingMessage,
  response: http.ServerResponse,
): Promise<void> {
  const { headers, method, url = '' } = request;
  if (!OWN_HOST.test(headers.host ?? '')) return decline(response, 403, `Open this page at ${LOOPBACK}.`);
  const path = url.startsWith(`${prefix}/`) ? decoded(url.slice(prefix.length).split('?')[0]) : undefined;
  if (method === 'POST' && path === '/' && onPost) return void response.end(await onPost(await text(request)));
  if (method !== 'GET' && method !== 'HEAD') return decline(response, 405, 'This server is read-only.');
  const route = path === undefined ? undefined : routes.get(path);
  if (!route) return decline(response, 404, 'There is nothing here.');

  response.setHeader('Content-Type', route.type ?? 'application/octet-stream');
  if ('body' in route) return pipeline([route.body], response);
  // A large file is read in parts.
  const [start, end] = (/^bytes=(\d{1,15})-(\d{1,15})$/.exec(headers.range ?? '') ?? []).slice(1).map(Number);
  const part = start <= end ? { start, end } : undefined;
  const body = (await fs.open(route.file)).createReadStream({ ...part, highWaterMark: 1 << 20 });
  await pipeline(body, part ? response.writeHead(206, { 'Content-Range': `bytes ${start}-${end}/*` }) : response);
}

function decoded(path: string): string | undefined {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}

function decline(response: http.ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { Allow: 'GET, HEAD', 'Content-Type': 'text/plain; charset=utf-8' }).end(reason);
}
