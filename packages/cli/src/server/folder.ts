import fs from 'node:fs';
import path from 'node:path';
import type { Resource } from './serve.js';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
};

/** A route for each part of a built page below `folder`. An `index.html` answers for the folder that it is in. */
export function routesOfFolder(folder: string): Map<string, Resource> {
  const routes = new Map<string, Resource>();
  for (const name of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    const type = TYPES[path.extname(name)];
    const url = encodeURI(`/${name.replaceAll(path.sep, '/')}`).replace(/\/index\.html$/, '/');
    if (type) routes.set(url, { type, file: path.join(folder, name) });
  }
  return routes;
}
