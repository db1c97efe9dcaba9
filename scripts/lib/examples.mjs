// Bundles the examples: each folder of `src/pages`, and the command that serves them.
import fs from 'node:fs';
import path from 'node:path';
import { bundleApp } from './bundle.mjs';
import { filesUnder, root } from './workspace.mjs';

const examples = path.join(root, 'apps', 'examples');

/** Writes `pages/` and `server/main.mjs` under `outdir`. Returns a message for each bundle that failed. */
export function buildExamples(outdir = path.join(examples, 'dist')) {
  // The server offers whatever it finds, so an example that was removed must not linger.
  fs.rmSync(path.join(outdir, 'pages'), { recursive: true, force: true });
  const page = filesUnder(path.join(examples, 'src', 'pages')).filter((file) => /\.(html|css|ts)$/.test(file));
  return bundleApp(examples, { page, server: ['src/server/main.ts'] }, outdir);
}
