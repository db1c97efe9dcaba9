// Bundles the viewer: its page for browsers, and its command for Node.
import path from 'node:path';
import { build } from 'esbuild';
import { root, SOURCE_CONDITION, writeIfChanged } from './workspace.mjs';

const viewer = path.join(root, 'apps', 'viewer');

const BUNDLES = [
  { platform: 'browser', entryPoints: ['src/page/main.ts', 'src/page/style.css', 'src/page/index.html'] },
  { platform: 'node', entryPoints: ['src/server/main.ts'], outExtension: { '.js': '.mjs' } },
];

/** Writes `page/` and `server/main.mjs` under `outdir`. Returns a message for each bundle that failed. */
export async function buildViewer(outdir = path.join(viewer, 'dist')) {
  const problems = [];
  for (const bundle of BUNDLES) {
    try {
      const { outputFiles } = await build({
        ...bundle,
        absWorkingDir: viewer,
        outbase: 'src',
        outdir,
        bundle: true,
        format: 'esm',
        target: 'es2022',
        conditions: [SOURCE_CONDITION],
        loader: { '.html': 'copy' },
        write: false,
        logLevel: 'silent',
      });
      for (const file of outputFiles) writeIfChanged(file.path, file.text);
    } catch (error) {
      problems.push(error.message);
    }
  }
  return problems;
}
