// Where things are in this repository, and how the scripts read and write there.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** The repository's root folder. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

/** The export condition under which `@triptych/*` resolves to source, not to `dist`. */
export const SOURCE_CONDITION = 'triptych-source';

/** The folders directly inside `parent`, or none if it does not exist. */
export function foldersIn(parent) {
  if (!fs.existsSync(parent)) return [];
  const entries = fs.readdirSync(parent, { withFileTypes: true });
  return entries.filter((entry) => entry.isDirectory()).map((entry) => path.join(parent, entry.name));
}

/** The folder of each package and app. */
export function workspaceFolders(base = root) {
  return ['packages', 'apps']
    .flatMap((parent) => foldersIn(path.join(base, parent)))
    .filter((folder) => fs.existsSync(path.join(folder, 'package.json')));
}

/** The parsed `package.json` of a folder. */
export function manifestOf(folder) {
  return JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
}

/** Every file below `folder`, sorted, or none if it does not exist. */
export function filesUnder(folder) {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      return entry.isDirectory() ? filesUnder(file) : [file];
    })
    .sort();
}

/** The path from `base` to `file`, with forward slashes on every system. */
export function relative(file, base = root) {
  return path.relative(base, file).replaceAll(path.sep, '/');
}

/** Replaces a file in one step, and only if it would change, so that watchers and running tests are left alone. */
export function writeIfChanged(file, text) {
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === text) return;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const draft = `${file}.${process.pid}.draft`;
  fs.writeFileSync(draft, text);
  fs.renameSync(draft, file);
}
