import path from 'node:path';
import { LISTING_PATH, type Listing } from '../listing.js';
import { type Resource, type Server, serve } from './serve.js';

/** What {@link serveViewer} shows, and where. */
export interface ViewerOptions {
  /** The folder of the built page. */
  readonly page: string;
  /** The main file, then its companions. */
  readonly files: readonly string[];
  /** The port to try first. */
  readonly port: number;
}

/** Serves the page and the given files. The page learns their names, never their folders. */
export function serveViewer({ page, files, port }: ViewerOptions): Promise<Server> {
  const listing: Listing = files.map((file, index) => ({ name: path.basename(file), url: `/files/${index}` }));
  const routes = new Map<string, Resource>([
    ['/', { type: 'text/html; charset=utf-8', file: path.join(page, 'index.html') }],
    ['/main.js', { type: 'text/javascript; charset=utf-8', file: path.join(page, 'main.js') }],
    ['/style.css', { type: 'text/css; charset=utf-8', file: path.join(page, 'style.css') }],
    [LISTING_PATH, { type: 'application/json', text: JSON.stringify(listing) }],
  ]);
  for (const [index, { url }] of listing.entries()) {
    routes.set(url, { type: 'application/octet-stream', file: files[index] });
  }
  return serve(routes, port);
}
