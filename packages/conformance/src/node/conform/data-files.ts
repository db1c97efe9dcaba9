// The files that lie beside case modules. A bundle has one address, so each module is given one of its own, under
// `data/`, where its neighbours keep their places round it.
import fs from 'node:fs';
import path from 'node:path';
import { type Route, typeOfFile } from '@triptych/browsers/node/internal';
import type { Loader, Plugin } from 'esbuild';

/** Looking ahead, it finds every string, and some text between strings, which names no file. */
const QUOTED = /(?=(["'`])([^"'`\n\0]{1,255})\1)/g;
const PLACEHOLDER = /\$\{[^}]*\}/;
const SCRIPT = /\.[cm]?([jt]sx?)$/i;

/** What case modules can fetch. */
export class DataFiles {
  /** The files that the modules name in their text, by address. */
  readonly named: ReadonlyMap<string, string>;
  readonly #modules: ReadonlySet<string>;
  /** How many folders at the start of a path all the files have in common. */
  readonly #shared: number;

  /** Finds what the case modules, and the user's modules that they import, name. */
  static async of(caseModules: readonly string[]): Promise<DataFiles> {
    const entries = caseModules.map((file) => fs.realpathSync(file));
    const { imported, text } = await readUsersCode(entries);
    const modules = new Set([...entries, ...imported.filter(asksForItsAddress)]);
    const names = new Set(Array.from(text.matchAll(QUOTED), (match) => match[2]));
    const named = foldersOf(modules).flatMap((folder) => [...names].flatMap((name) => filesNamed(name, folder)));
    const code = new Set(imported);
    return new DataFiles(
      modules,
      named.filter((file) => !code.has(file)),
    );
  }

  private constructor(modules: ReadonlySet<string>, named: readonly string[]) {
    const [first = [], ...rest] = foldersOf([...modules, ...named]).map((folder) => folder.split(path.sep));
    const parting = first.findIndex((name, depth) => rest.some((other) => other[depth] !== name));
    this.#shared = parting < 0 ? first.length : parting;
    this.#modules = modules;
    this.named = new Map(named.map((file) => [this.#placeOf(file), file]));
  }

  /** A module's URL, relative to the bundle's. */
  addressOf(module: string): string {
    return this.#placeOf(fs.realpathSync(module)).split('/').map(encodeURIComponent).join('/');
  }

  /** A file that is named, or that lies in or below a module's folder and is not hidden. */
  get(address: string): Route | undefined {
    const candidates = foldersOf(this.#modules).flatMap((folder) => {
      const start = `${this.#placeOf(folder)}/`;
      const steps = address.slice(start.length).split(/[/\\]/);
      return address.startsWith(start) && steps.every(isPlain) ? path.join(folder, ...steps) : [];
    });
    const file = this.named.get(address) ?? candidates.find(isFile);
    return file === undefined ? undefined : { file, type: typeOfFile(file) };
  }

  /** Makes each module's `import.meta.url` its own address. */
  plugin(): Plugin {
    return {
      name: 'module-addresses',
      setup: ({ onLoad, esbuild }) =>
        onLoad({ filter: /./ }, async ({ path: file }) => {
          if (!this.#modules.has(file) || !asksForItsAddress(file)) return undefined;
          const { code } = await esbuild.transform(fs.readFileSync(file, 'utf8'), {
            loader: SCRIPT.exec(file)?.[1].toLowerCase() as Loader,
            sourcefile: path.relative('.', file),
            define: { 'import.meta.url': '__moduleUrl' },
            banner: `const __moduleUrl = new URL(${JSON.stringify(this.addressOf(file))}, import.meta.url).href;`,
          });
          return { contents: code, loader: 'js' };
        }),
    };
  }

  #placeOf(file: string): string {
    // A drive's colon is left where the files lie on several drives.
    return ['data', ...file.split(path.sep).slice(this.#shared)].join('/').replace(':', '');
  }
}

/** The modules with all that they import by path, and their text without comments. */
async function readUsersCode(entryPoints: string[]): Promise<{ imported: string[]; text: string }> {
  const { build } = await import('esbuild');
  const settings = { format: 'esm', packages: 'external', charset: 'utf8', logLevel: 'silent' } as const;
  const loader = { '.wgsl': 'empty', '.glsl': 'empty' } as const;
  const absWorkingDir = process.cwd();
  try {
    const where = {
      entryPoints: entryPoints.map((file, index) => ({ in: file, out: String(index) })),
      outdir: '.',
      absWorkingDir,
    };
    const built = await build({ ...settings, ...where, loader, bundle: true, metafile: true, write: false });
    const imported = Object.keys(built.metafile.inputs).map((file) => path.resolve(file));
    return { imported, text: built.outputFiles.map(({ text }) => text).join('\n') };
  } catch {
    // Bundling the page reports what is wrong.
    return { imported: [], text: '' };
  }
}

/** What a string names from a folder: a file, all of `meshes/`, or all that fit the template `meshes/${name}.stl`. */
function filesNamed(name: string, folder: string): string[] {
  if (path.isAbsolute(name)) return [];
  const isTemplate = PLACEHOLDER.test(name);
  if (!isTemplate && !name.endsWith('/')) return [path.join(folder, name)].filter(isFile);
  const inner = name.slice(0, name.split(PLACEHOLDER)[0].lastIndexOf('/') + 1);
  // Neither './' nor `${name}` says what is meant, and the folder may be a whole project.
  const namesFolder = isPlain(path.basename(inner));
  if (!namesFolder && !/\.\w+$/.test(name)) return [];
  const texts = name
    .slice(inner.length)
    .split(PLACEHOLDER)
    .map((text) => text.replace(/\W/g, '\\$&'));
  const pattern = new RegExp(isTemplate ? `^${texts.join('.*')}$` : '');
  const start = path.join(folder, inner);
  if (!statOf(start)?.isDirectory()) return [];
  return namesUnder(start, namesFolder)
    .filter((each) => pattern.test(each))
    .map((each) => path.join(start, each));
}

/** The files in a folder and, if `deep`, below it, named from there with slashes. None is hidden or in `node_modules`. */
export function namesUnder(folder: string, deep = true): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const { name } = entry;
    if (!isPlain(name)) return [];
    if (deep && entry.isDirectory()) return namesUnder(path.join(folder, name)).map((inner) => `${name}/${inner}`);
    return isFile(path.join(folder, name)) ? [name] : [];
  });
}

function asksForItsAddress(file: string): boolean {
  return SCRIPT.test(file) && fs.readFileSync(file, 'utf8').includes('import.meta.url');
}

function foldersOf(files: Iterable<string>): string[] {
  return [...new Set(Array.from(files, (file) => path.dirname(file)))];
}

function isPlain(name: string): boolean {
  return name !== '' && !name.startsWith('.') && name !== 'node_modules';
}

function isFile(file: string): boolean {
  return statOf(file)?.isFile() ?? false;
}

/** A string may be no path at all. */
function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
