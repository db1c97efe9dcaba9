import { once } from 'node:events';
import fs from 'node:fs/promises';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream/promises';

/** What one path answers with. A file is read anew for each request, so a reload shows what was saved since. */
export type Resource = { readonly type: string } & ({ readonly file: string } | { readonly text: string });

/** A running server. */
export interface Server {
  /** The address to open, with a final slash. */
  readonly url: string;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';

/** Another site can point its own name at this machine, but cannot send ours. Any port, so that tunnels work. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

const HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "default-src 'self'; img-src data:; frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

/** Serves `routes`, and nothing else, to this machine alone: on `port`, or on a free one if that cannot be had. */
export async function serve(routes: ReadonlyMap<string, Resource>, port: number): Promise<Server> {
  const server = http.createServer((request, response) => {
    answer(routes, request, response).catch(() => {
      if (response.headersSent) response.destroy();
      else decline(response, 404, 'The file can no longer be read.');
    });
  });
  const listen = (on: number) => once(server.listen(on, LOOPBACK), 'listening');
  await listen(port).catch(() => listen(0));
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

async function answer(
  routes: ReadonlyMap<string, Resource>,
  { headers, method, url = '' }: http.IncomingMessage,
  response: http.ServerResponse,
): Promise<void> {
  if (!OWN_HOST.test(headers.host ?? '')) return decline(response, 403, `Open this page at ${LOOPBACK}.`);
  if (method !== 'GET' && method !== 'HEAD') return decline(response, 405, 'This server is read-only.');
  const resource = routes.get(url.split('?')[0]);
  if (!resource) return decline(response, 404, 'There is nothing here.');

  const body = 'text' in resource ? [resource.text] : (await fs.open(resource.file)).createReadStream();
  await pipeline(body, response.writeHead(200, { ...HEADERS, 'Content-Type': resource.type }));
}

function decline(response: http.ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { ...HEADERS, Allow: 'GET, HEAD', 'Content-Type': 'text/plain; charset=utf-8' });
  response.end(reason);
}
