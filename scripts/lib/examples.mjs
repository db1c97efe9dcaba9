// Bundles the examples: each folder of `src/pages`, and the command that serves them.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundleApp } from './bundle.mjs';
import { filesUnder, root } from './workspace.mjs';

const examples = path.join(root, 'apps', 'examples');

/** Writes `pages/` and `server/` under `outdir`. Returns a message for each bundle that failed. */
export function buildExamples(outdir = path.join(examples, 'dist')) {
  // The server offers whatever it finds, so an example that was removed must not linger.
  fs.rmSync(path.join(outdir, 'pages'), { recursive: true, force: true });
  const page = filesUnder(path.join(examples, 'src', 'pages')).filter((file) => /\.(html|css|ts)$/.test(file));
  return bundleApp(examples, { page, server: ['src/server/main.ts', 'src/server/gallery.ts'] }, outdir);
}

/** Writes the examples and their list into `folder`, as static files. Returns a message for each bundle that failed. */
export async function writeGallery(folder) {
  const built = fs.mkdtempSync(path.join(os.tmpdir(), 'triptych-gallery-'));
  try {
    const problems = await buildExamples(built);
    if (problems.length) return problems;
    const { galleryOf } = await import(pathToFileURL(path.join(built, 'server', 'gallery.mjs')));
    fs.cpSync(path.join(built, 'pages'), folder, { recursive: true });
    fs.writeFileSync(path.join(folder, 'index.html'), galleryOf(path.join(built, 'pages')));
    return [];
  } finally {
    fs.rmSync(built, { recursive: true, force: true });
  }
}
