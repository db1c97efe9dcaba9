import fs from 'node:fs';
import path from 'node:path';
import type { Route } from './serve.js';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
};

/** The media type of a part of a page, which a browser must be told. Other files have none. */
export function typeOfFile(name: string): string | undefined {
  return TYPES[path.extname(name).toLowerCase()];
}

/** A route for each part of a built page below `folder`. An `index.html` answers for the folder that it is in. */
export function routesOfFolder(folder: string): Map<string, Route> {
  const routes = new Map<string, Route>();
  for (const name of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    const type = typeOfFile(name);
    const url = `/${name.replaceAll(path.sep, '/')}`.replace(/\/index\.html$/, '/');
    if (type) routes.set(url, { type, file: path.join(folder, name) });
  }
  return routes;
}
