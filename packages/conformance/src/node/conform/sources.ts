// From the files that a user names to the page that draws them.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { PageOptions } from '@triptych/browsers/node/internal';
import { parseScene } from '@triptych/core';
import { messageOf, refuse } from '@triptych/core/internal';
import { overlayClasses } from '@triptych/view';
import type { SceneCase } from '../../run/harness.js';
import { readBytes } from './documents.js';

const MODULE = /\.[cm]?[jt]s$/i;
const IN_FOLDER = /\.(scene\.json|cases?\.[cm]?[jt]s)$/i;

/** What to draw, and with which backends of other people's. */
export interface SourceOptions {
  /** Scene files, case modules, and folders of them. With none, the built-in suite runs. */
  readonly inputs?: readonly string[];
  /** Files or packages that export a backend provider. */
  readonly backendModules?: readonly string[];
  /** Of the scene files' pictures. Default: 512 by 512. */
  readonly size?: { readonly width: number; readonly height: number };
  /** Likewise. Default: 1. */
  readonly samples?: 1 | 4;
}

/** The entry and the files of the page. A file that is missing or broken is refused here, before a browser starts. */
export async function pageFor(options: SourceOptions): Promise<PageOptions> {
  const { inputs = [], backendModules = [], size = { width: 512, height: 512 }, samples } = options;
  const found = new Map(inputs.flatMap(expand).map((each) => [path.resolve(each.file), each]));
  const modules = inputs.length ? [] : [loaderOf('the built-in suite', own('../../cases/index.js'))];
  const scenes: SceneCase[] = [];
  const files = new Map<string, { file: string }>();
  for (const [absolute, { file, name }] of found) {
    if (MODULE.test(file)) {
      modules.push(loaderOf(file, absolute));
      continue;
    }
    await checkScene(file);
    const url = `${scenes.length}.scene`;
    files.set(url, { file });
    scenes.push({ name: name.replace(/(\.scene)?\.json$/i, ''), url, ...size, samples });
  }
  const source = `
    import { createHarness } from ${JSON.stringify(own('../../run/harness.js'))};
    export const { list, adapterOf, draw } = createHarness({
      caseModules: [${modules}],
      backendModules: [${backendModules.map((module) => loaderOf(module, specifierOf(module)))}],
      scenes: ${JSON.stringify(scenes)},
    });`;
  return { source, resolveDir: process.cwd(), home: own('.'), files };
}

/** The files that an input stands for, named from the input down, so that baselines hold in any working folder. */
function expand(input: string): { file: string; name: string }[] {
  if (!fs.existsSync(input)) refuse('malformed-file', `There is no file or folder ${input}. Check the path.`);
  if (!fs.statSync(input).isDirectory()) return [{ file: input, name: path.basename(input) }];
  const names = namesUnder(input).sort();
  if (!names.length) {
    refuse('malformed-file', `${input} has no *.scene.json, *.cases.js or *.cases.ts. Name the files themselves.`);
  }
  return names.map((name) => ({ file: path.join(input, name), name }));
}

function namesUnder(folder: string): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const { name } = entry;
    if (name.startsWith('.') || name === 'node_modules') return [];
    if (entry.isDirectory()) return namesUnder(path.join(folder, name)).map((inner) => `${name}/${inner}`);
    return IN_FOLDER.test(name) ? [name] : [];
  });
}

async function checkScene(file: string): Promise<void> {
  const bytes = await readBytes(file, 'Check the path.');
  try {
    parseScene(bytes, { classes: overlayClasses });
  } catch (thrown) {
    refuse('malformed-file', `${file}: ${messageOf(thrown)}. Name a file that serializeScene wrote, or a case module.`);
  }
}

function specifierOf(module: string): string {
  if (fs.statSync(module, { throwIfNoEntry: false })?.isFile()) return path.resolve(module);
  if (MODULE.test(module)) refuse('malformed-file', `There is no file ${module}. Check the path.`);
  return module;
}

function loaderOf(file: string, specifier: string): string {
  return `{ file: ${JSON.stringify(file)}, load: () => import(${JSON.stringify(specifier)}) }`;
}

function own(relative: string): string {
  return path.resolve(fileURLToPath(import.meta.url), '..', relative);
}
