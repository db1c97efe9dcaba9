import { routesOfFolder, type Server, serve } from '@triptych/browsers/node/internal';
import type { ServedFiles } from '@triptych/staging/internal';
import { namesOf } from './files/named-files.js';

/** What {@link serveViewer} shows, and where. */
export interface ViewerOptions {
  /** The folder of the built page. */
  readonly page: string;
  readonly files: readonly string[];
  /** The port to try first. */
  readonly port: number;
}

/** Serves the page and the given files. The page learns their names, never the first one's folder. */
export function serveViewer({ page, files, port }: ViewerOptions): Promise<Server> {
  const listing: ServedFiles = namesOf(files).map((name, index) => ({ name, url: `/files/${index}` }));
  const routes = routesOfFolder(page).set('/files.json', { type: 'application/json', body: JSON.stringify(listing) });
  for (const [index, { url }] of listing.entries()) {
    routes.set(url, { file: files[index] });
  }
  return serve(routes, { port });
}
