import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs/promises';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';

/** Contents, or the file that has them. */
export type Served = string | Uint8Array | { readonly file: string };

/** Files on this machine's loopback address. */
export interface Site {
  /** The address of `index.html`, with a final slash. Its path cannot be guessed by another page. */
  readonly url: string;
  close(): Promise<void>;
}

const TYPES: Readonly<Record<string, string>> = { html: 'text/html; charset=utf-8', js: 'text/javascript' };

/** Isolation gives the page its finest clock. */
const HEADERS = {
  'Cache-Control': 'no-store',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** Serves `files` by name, and nothing else. `onPost` answers what the page posts to its own address. */
export async function serveSite(
  files: Readonly<Record<string, Served>>,
  onPost?: (body: string) => Promise<string>,
): Promise<Site> {
  const base = `/${randomUUID()}/`;
  async function answer(request: http.IncomingMessage, response: http.ServerResponse) {
    const { url = '', method } = request;
    if (method === 'POST' && url === base && onPost) return response.end(await onPost(await text(request)));
    const name = decodeURIComponent(url.slice(base.length)) || 'index.html';
    if (method !== 'GET' || !url.startsWith(base) || !Object.hasOwn(files, name)) return response.writeHead(404).end();
    const served = files[name];
    const body =
      typeof served === 'object' && 'file' in served ? (await fs.open(served.file)).createReadStream() : [served];
    const type = TYPES[name.slice(name.lastIndexOf('.') + 1)] ?? 'application/octet-stream';
    return pipeline(body, response.writeHead(200, { ...HEADERS, 'Content-Type': type }));
  }
  const server = http.createServer((request, response) => answer(request, response).catch(() => response.destroy()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}
