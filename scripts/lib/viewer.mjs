// Bundles the viewer: its page for browsers, and its command for Node.
import path from 'node:path';
import { bundleApp } from './bundle.mjs';
import { root } from './workspace.mjs';

const viewer = path.join(root, 'apps', 'viewer');

/** Writes `page/` and `server/` under `outdir`. Returns a message for each bundle that failed. */
export function buildViewer(outdir = path.join(viewer, 'dist')) {
  const page = ['src/page/main.ts', 'src/page/style.css', 'src/page/index.html'];
  return bundleApp(viewer, { page, server: ['src/server/main.ts', 'src/server/serve.ts'] }, outdir);
}
