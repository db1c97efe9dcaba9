import path from 'node:path';
import { routesOfFolder } from './folder.js';
import { type Server, serve } from './serve.js';

/** What `/files.json` answers: the files to show, in the order given. With none, the page shows its own grid. */
export type Listing = readonly { readonly name: string; readonly url: string }[];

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
  const routes = routesOfFolder(page).set('/files.json', { type: 'application/json', text: JSON.stringify(listing) });
  for (const [index, { url }] of listing.entries()) {
    routes.set(url, { type: 'application/octet-stream', file: files[index] });
  }
  return serve(routes, port);
}
