// Bundles the viewer's page into the command that serves it.
import path from 'node:path';
import { bundleApp } from './bundle.mjs';
import { root } from './workspace.mjs';

/** Where `triptych view` finds the page. It serves the whole folder. */
export const VIEWER_PAGE = path.join(root, 'packages', 'cli', 'dist', 'viewer');

/** What the browser loads by name, in `apps/viewer/src/page`. */
const ENTRIES = ['index.html', 'main.ts', 'style.css', 'worker.ts'];

/** Writes the page into `outdir`. Returns a message if that failed. */
export function buildViewer(outdir = VIEWER_PAGE) {
  const page = ENTRIES.map((name) => `src/page/${name}`);
  // Split, so that the library of HDF5 is fetched only for a file that needs it.
  return bundleApp(path.join(root, 'apps', 'viewer'), { page, outbase: 'src/page', splitting: true }, outdir);
}
