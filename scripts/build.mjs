// Builds every package from `src` to `dist`, one module for each source file, and bundles the viewer.
// Then it puts the root package together, with its script for a page. `--no-types` skips that, and the declarations.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { build, transform } from 'esbuild';
import { generateShaders } from './lib/shaders.mjs';
import { buildStandalone } from './lib/standalone.mjs';
import { buildViewer, VIEWER_PAGE } from './lib/viewer.mjs';
import { filesUnder, foldersIn, relative, root, writeIfChanged } from './lib/workspace.mjs';

const packages = foldersIn(path.join(root, 'packages'));
const tsconfigRaw = fs.readFileSync(path.join(root, 'tsconfig.base.json'), 'utf8');

/** Where `packages/NAME/src/FILE.ts` is built to. */
function outputOf(source, extension) {
  const [, name, , ...rest] = relative(source).split('/');
  return path.join(root, 'packages', name, 'dist', ...rest).replace(/\.ts$/, extension);
}

/** A module with the libraries that it imports, and the licences at their tops. */
async function bundled(source) {
  const options = { bundle: true, format: 'esm', target: 'es2022', write: false, metafile: true, absWorkingDir: root };
  const { outputFiles, metafile } = await build({ ...options, entryPoints: [source], minifyWhitespace: true });
  const texts = Object.keys(metafile.inputs).map((file) => fs.readFileSync(path.join(root, file), 'utf8'));
  const licences = texts.flatMap((text) => /^\/\*.*?\*\//s.exec(text)?.[0].replace('/*', '/*!') ?? []);
  return { code: [...licences, outputFiles[0].text].join('\n') };
}

async function buildModule(source) {
  try {
    const options = { loader: 'ts', format: 'esm', target: 'es2022', tsconfigRaw, sourcefile: relative(source) };
    const { code } = await (source.endsWith('.bundled.ts')
      ? bundled(source)
      : transform(fs.readFileSync(source, 'utf8'), options));
    writeIfChanged(outputOf(source, '.js'), code);
    return [];
  } catch (error) {
    return [error.message];
  }
}

async function buildDeclarations(sources) {
  const { default: ts } = await import('typescript');
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  // Checking is `npm test`'s job; leaving it out here halves the wait.
  const emitOnly = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, stripInternal: true };
  const program = ts.createProgram(sources, { ...options, ...emitOnly });
  const host = ts.createCompilerHost(options);
  return sources.flatMap((source) => {
    const write = (_, text) => writeIfChanged(outputOf(source, '.d.ts'), text);
    const { diagnostics } = program.emit(program.getSourceFile(source), write);
    return diagnostics.map((each) => ts.formatDiagnostic(each, host).trim());
  });
}

function removeStaleOutputs(sources) {
  const current = new Set(sources.flatMap((source) => [outputOf(source, '.js'), outputOf(source, '.d.ts')]));
  for (const file of packages.flatMap((folder) => filesUnder(path.join(folder, 'dist')))) {
    if (/\.(js|ts|c|h)$/.test(file) && !current.has(file) && !file.startsWith(VIEWER_PAGE + path.sep))
      fs.rmSync(file, { force: true });
  }
}

const { values: flags } = parseArgs({ options: { 'no-types': { type: 'boolean' } } });
const problems = await generateShaders();
const files = packages.flatMap((folder) => filesUnder(path.join(folder, 'src')));
const sources = files.filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts'));
// The user's Emscripten compiles these.
const cFiles = files.filter((file) => /\.[ch]$/.test(file));
for (const file of cFiles) writeIfChanged(outputOf(file), fs.readFileSync(file, 'utf8'));
problems.push(...(await Promise.all(sources.map(buildModule))).flat());
if (!flags['no-types']) problems.push(...(await buildDeclarations(sources)));
removeStaleOutputs([...sources, ...cFiles]);
problems.push(...(await buildViewer()));
if (!flags['no-types']) {
  problems.push(...(await import('./lib/root-package.mjs')).buildRootPackage());
  problems.push(...(await buildStandalone()));
}

for (const problem of problems) console.error(problem);
if (problems.length) process.exit(1);
console.log(`Built ${sources.length} modules and the viewer.`);
