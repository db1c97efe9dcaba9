import path from 'node:path';
import { routesOfFolder, type Server, serve } from '@triptych/browsers/node/internal';
import type { Listing } from '@triptych/staging/internal';

/** What {@link serveViewer} shows, and where. */
export interface ViewerOptions {
  /** The folder of the built page. */
  readonly page: string;
  readonly files: readonly string[];
  /** The port to try first. */
  readonly port: number;
}

/** Serves the page and the given files. The page learns their names, never their folders. */
export function serveViewer({ page, files, port }: ViewerOptions): Promise<Server> {
  const listing: Listing = files.map((file, index) => ({ name: path.basename(file), url: `/files/${index}` }));
  const routes = routesOfFolder(page).set('/files.json', { type: 'application/json', body: JSON.stringify(listing) });
  for (const [index, { url }] of listing.entries()) {
    routes.set(url, { file: files[index] });
  }
  return serve(routes, { port });
}
