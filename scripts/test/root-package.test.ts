// The `triptych` package, as a project that has installed it sees it.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { buildRootPackage, manifestOfPart, partsOf, placeOf } from '../lib/root-package.mjs';
import { manifestOf, root } from '../lib/workspace.mjs';
import { scratchFolder } from './scratch.js';

const manifest = manifestOf(root);
const parts = partsOf().map((part) => manifestOfPart(part));
const entries = Object.keys(manifest.exports)
  .filter((entry) => entry !== './package.json')
  .map((entry) => path.posix.join('triptych', entry));

describe('the table', () => {
  test('has each public entry of each package, and no other', () => {
    const names = parts.flatMap(({ name, exports = {} }) =>
      Object.keys(exports).map((each) => path.posix.join(name, each)),
    );
    const places = names.filter((name) => !name.includes('/internal')).map((name) => placeOf(name));
    expect(Object.values(manifest.exports).sort()).toEqual([...places, './package.json'].sort());
  });

  test.each(['dependencies', 'peerDependencies'])('has the %s of its parts, and their version', (kind) => {
    const outside = parts
      .flatMap((part) => Object.entries(part[kind] ?? {}))
      .filter(([name]) => !/^@triptych/.test(name));
    expect(new Set(Object.entries(manifest[kind] ?? {}).map(String))).toEqual(new Set(outside.map(String)));
    expect(new Set(parts.map((part) => part.version))).toEqual(new Set([manifest.version]));
  });

  test('brings in what an entry depends on, and changes imports but not strings', () => {
    const exports = { '.': { default: './dist/index.js' } };
    const text = (a) => `import '${a}';\nconst page = \`\${1} import '@triptych/a';\`;\nawait import("${a}");`;
    const base = scratchFolder({
      'package.json': JSON.stringify({ exports: { './b': './dist/b/deep/index.js' }, bin: {} }),
      'packages/a/package.json': JSON.stringify({ exports }),
      'packages/a/dist/index.js': '',
      'packages/b/package.json': JSON.stringify({ exports, dependencies: { '@triptych/a': 'workspace:*' } }),
      'packages/b/dist/deep/index.js': text('@triptych/a'),
      'packages/b/dist/wrong.d.ts': "export * from '@triptych/a/missing';",
      'dist/removed.js': '',
    });
    expect(buildRootPackage(base)).toEqual([
      'packages/b/dist/wrong.d.ts imports @triptych/a/missing, which is no entry',
    ]);
    expect(fs.readFileSync(path.join(base, 'dist/b/deep/index.js'), 'utf8')).toBe(text('../../a/index.js'));
    expect(['a/index.js', 'removed.js'].map((file) => fs.existsSync(path.join(base, 'dist', file)))).toEqual([
      true,
      false,
    ]);
  });
});

describe('once installed', () => {
  beforeAll(() => {
    expect(fs.existsSync(path.join(root, 'dist')), 'run `npm run build` first').toBe(true);
  });

  /** A project with `files`, a copy of the package, and only the dependencies that the package declares. */
  function project(files = {}) {
    const folder = scratchFolder({ 'package.json': '{ "type": "module" }', ...files });
    const modules = path.join(folder, 'node_modules');
    for (const name of ['package.json', 'dist']) {
      fs.cpSync(path.join(root, name), path.join(modules, 'triptych', name), { recursive: true });
    }
    for (const name of Object.keys(manifest.dependencies)) {
      fs.mkdirSync(path.dirname(path.join(folder, 'node_modules', name)), { recursive: true });
      fs.symlinkSync(fs.realpathSync(path.join(root, 'node_modules', name)), path.join(modules, name), 'junction');
    }
    return folder;
  }

  function node(cwd, ...parameters) {
    const { status, stdout, stderr } = spawnSync(process.execPath, parameters, { cwd, encoding: 'utf8' });
    return { status, output: (stdout + stderr).trim() };
  }

  /** A matcher is imported under its test runner, which brings its own types. */
  const standalone = entries.filter((entry) => !entry.endsWith('/vitest'));

  test('the entries import in Node and share one core, and the command runs', () => {
    const folder = project({
      'app.js': `${standalone.map((entry) => `import '${entry}';`).join('\n')}
        import { RenderableEntity, TriptychError } from 'triptych';
        import { readDataset, toEntities } from 'triptych/formats';
        const line = new TextEncoder().encode('2 1 1\\n0 0 0\\n1 0 0\\n');
        const [entity] = toEntities(await readDataset(line, { format: 'gridpro' }));
        const error = await readDataset(new Uint8Array()).catch((thrown) => thrown);
        console.log(entity instanceof RenderableEntity, error instanceof TriptychError);`,
    });
    expect(node(folder, 'app.js')).toEqual({ status: 0, output: 'true true' });
    const command = path.join('node_modules', 'triptych', manifest.bin.triptych);
    expect(node(folder, command, '--version')).toEqual({ status: 0, output: manifest.version });
  });

  test('the types resolve for a strict project, with no skipLibCheck and no type package', () => {
    const compilerOptions = {
      ...{ strict: true, exactOptionalPropertyTypes: true, noEmit: true, preserveSymlinks: true, types: [] },
      ...{ module: 'nodenext', target: 'es2022', lib: ['es2022', 'dom'], skipDefaultLibCheck: true },
    };
    const folder = project({
      'tsconfig.json': JSON.stringify({ compilerOptions, files: ['app.ts'] }),
      'app.ts': `${standalone.map((entry, index) => `export * as entry${index} from '${entry}';`).join('\n')}
        import { createRenderer } from 'triptych';
        import { createGL21 } from 'triptych/gl21';
        import { webgpu } from 'triptych/webgpu';
        const canvas = document.createElement('canvas');
        createGL21(await createRenderer({ canvas, backends: [webgpu()] })).glFlush();
        // @ts-expect-error: samples is 1 or 4.
        createRenderer({ canvas, backends: [webgpu()], samples: 3 });`,
    });
    expect(node(folder, path.join(root, 'node_modules/typescript/bin/tsc'))).toEqual({ status: 0, output: '' });
  });

  test('an app ships only the backends that it imports, and can load one lazily', async () => {
    const folder = project({
      'app.js': `import { createRenderer } from 'triptych';
        import { webgl2 } from 'triptych/webgl2';
        const backend = navigator.gpu ? (await import('triptych/webgpu')).webgpu() : webgl2();
        await createRenderer({ canvas, backends: [backend] });`,
    });
    const options = { bundle: true, splitting: true, format: 'esm', outdir: 'out', write: false, metafile: true };
    const { outputs } = (await build({ ...options, absWorkingDir: folder, entryPoints: ['app.js'] })).metafile;
    const partsIn = (chunk) =>
      Object.keys(outputs[chunk].inputs).flatMap((file) => /triptych\/dist\/([^/]+)/.exec(file)?.[1] ?? []);
    const loadedWith = (chunk) => [
      ...partsIn(chunk),
      ...outputs[chunk].imports
        .filter(({ kind }) => kind === 'import-statement')
        .flatMap((each) => loadedWith(each.path)),
    ];
    const atOnce = ['core', 'backend-webgl2', 'webgl-common'];
    expect(new Set(loadedWith('out/app.js'))).toEqual(new Set(atOnce));
    expect(new Set(Object.keys(outputs).flatMap(partsIn))).toEqual(new Set([...atOnce, 'backend-webgpu']));
  });
});
