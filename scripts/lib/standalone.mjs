// The build for a page that has no bundler: one script that gives the global `Triptych`, and what it fetches on demand.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { manifestOf, root, writeIfChanged } from './workspace.mjs';

/** Users name this folder and `triptych.js` in their pages, so neither may move. */
export const STANDALONE = path.join(root, 'dist', 'standalone');

/** The entries whose exports the global has. */
export const STANDALONE_ENTRIES = [
  ...['triptych', 'triptych/webgl1', 'triptych/webgl2', 'triptych/webgpu', 'triptych/view'],
  ...['triptych/datasets', 'triptych/datasets/worker', 'triptych/formats', 'triptych/formats/worker'],
];

/** The libraries that few files need, and the modules that hold them. */
const ON_DEMAND = { h5wasm: 'hdf5' };

/** The default workers' scripts, by the names that the library asks for. */
const WORKERS = { 'script.js': 'serveReading', 'filter-script.js': 'serveFilters' };

/** Both WebGL entries export this name, so the global's takes a device of either. */
const MAIN = `
  ${STANDALONE_ENTRIES.map((entry, index) => `import * as entry${index} from '${entry}';`).join('\n')}
  const nativeContext = (device) => (device?.backend === 'webgl1' ? entry1 : entry2).nativeContext(device);
  globalThis.Triptych = { ${STANDALONE_ENTRIES.map((_, index) => `...entry${index}`)}, nativeContext };`;

const keepingLibrariesApart = {
  name: 'on-demand',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path: name }) =>
      Object.hasOwn(ON_DEMAND, name) ? { path: `./${ON_DEMAND[name]}.js`, external: true } : undefined,
    );
  },
};

/** Writes the folder from the root package's `dist`. Returns a message if that failed. */
export async function buildStandalone() {
  const common = {
    ...{ absWorkingDir: root, outdir: STANDALONE, tsconfigRaw: {}, target: 'es2022', logLevel: 'silent' },
    ...{ bundle: true, minify: true, metafile: true, write: false },
  };
  try {
    const bundles = await Promise.all([
      build({
        ...common,
        stdin: { contents: MAIN, resolveDir: root },
        entryNames: 'triptych',
        format: 'iife',
        plugins: [keepingLibrariesApart],
        // A classic script has no `import.meta`, and knows its own address only while it first runs.
        define: { 'import.meta.url': 'triptychUrl' },
        banner: {
          js: `/*! Triptych ${manifestOf(root).version}. For its licence and its libraries', see LICENSES.txt. */
"use strict";((triptychUrl)=>{`,
        },
        footer: { js: '})(globalThis.document?.currentScript?.src||globalThis.location?.href);' },
      }),
      build({
        ...common,
        entryPoints: Object.entries(ON_DEMAND).map(([name, out]) => ({ in: name, out })),
        format: 'esm',
        charset: 'utf8',
      }),
    ]);
    for (const file of bundles.flatMap(({ outputFiles }) => outputFiles)) writeIfChanged(file.path, file.text);
    for (const [name, serve] of Object.entries(WORKERS)) {
      writeIfChanged(path.join(STANDALONE, name), `import './triptych.js';\nTriptych.${serve}();\n`);
    }
    const inputs = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
    writeIfChanged(path.join(STANDALONE, 'LICENSES.txt'), licencesOf(inputs));
    return [];
  } catch (error) {
    return [error.message];
  }
}

/** The folder is copied out of the package, so it carries the notices of all that is in it. */
function licencesOf(inputs) {
  const libraries = new Set(inputs.flatMap((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const licenceIn = (folder) => fs.readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  const folders = [root, ...[...libraries].sort().map((folder) => path.join(root, folder))];
  const notices = [
    ...folders.map((folder) => [manifestOf(folder).name, path.join(folder, licenceIn(folder))]),
    ['Inter', path.join(root, 'packages', 'view', 'src', 'text', 'OFL.txt')],
  ];
  return notices.map(([name, file]) => `==== ${name}\n\n${fs.readFileSync(file, 'utf8')}`).join('\n\n');
}
