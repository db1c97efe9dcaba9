import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import type { Picture } from '@triptych/core';
import { check, messageOf, refuse } from '@triptych/core/internal';
import type { Results } from '../../results.js';
import { writeAtomically } from '../write-atomically.js';
import { readBytes, readDocument } from './documents.js';
import { decodePng } from './pictures.js';

const VERSION = 1;
const MANIFEST = 'manifest.json';

/** One line of the manifest. Backends that drew the same picture share its file. */
export interface BaselineEntry {
  readonly case: string;
  readonly backend: string;
  readonly adapter: string;
  readonly file: string;
}

/** The picture that a backend once drew, and what drew it. */
export interface Baseline {
  readonly picture: Picture;
  readonly adapter: string;
}

/** The entries of a folder's manifest, or undefined if it has none. */
export async function readManifest(folder: string): Promise<readonly BaselineEntry[] | undefined> {
  const manifest = path.join(folder, MANIFEST);
  if (!existsSync(manifest)) return undefined;
  const { text } = check;
  const file = check.satisfying('the name of a PNG file in the folder', (name) => /^[^/\\:]+\.png$/.test(String(name)));
  const entry = check.options<BaselineEntry>({ case: text, backend: text, adapter: text, file }, [
    'case',
    'backend',
    'adapter',
    'file',
  ]);
  const { baselines } = await readDocument<{ baselines: BaselineEntry[] }>(manifest, {
    title: 'a manifest of baselines',
    version: VERSION,
    check: check.options({ version: check.anything, baselines: check.listOf(entry) }, ['baselines']),
    remedy: 'Restore it, or delete it and run with --update.',
  });
  return baselines;
}

/** The baselines that some entries name, by backend. */
export async function readBaselines(folder: string, entries: readonly BaselineEntry[]): Promise<Map<string, Baseline>> {
  const remedy = 'Restore it, or run with --update.';
  const pictures = new Map<string, Picture>();
  for (const name of new Set(entries.map(({ file }) => file))) {
    const file = path.join(folder, name);
    const bytes = await readBytes(file, remedy);
    try {
      pictures.set(name, decodePng(bytes));
    } catch (thrown) {
      refuse('malformed-file', `The baseline ${file} is broken: ${messageOf(thrown)}. ${remedy}`);
    }
  }
  return new Map(
    entries.map(({ backend, adapter, file }) => [backend, { adapter, picture: pictures.get(file) as Picture }]),
  );
}

/**
 * Makes a run's pictures the baselines of what it ran, and keeps the others. A file's name follows from its pixels, so
 * new pictures go beside the old, and replacing the manifest is the one step that changes the set.
 */
export async function updateBaselines(folder: string, { cases, adapters, pictures }: Results): Promise<void> {
  const keyOf = (name: string, backend: string) => JSON.stringify([name, backend]);
  const before = (await readManifest(folder)) ?? [];
  const entries = new Map(before.map((entry) => [keyOf(entry.case, entry.backend), entry]));
  const fresh = new Map<string, string>();
  for (const { name, backends } of cases) {
    for (const { backend, status, picture } of backends) {
      if (status === 'known') continue;
      entries.delete(keyOf(name, backend));
      if (!picture) continue;
      const file = `${slugOf(name)}-${picture}.png`;
      entries.set(keyOf(name, backend), { case: name, backend, adapter: adapters[backend], file });
      fresh.set(file, pictures[picture].png);
    }
  }
  for (const [file, png] of fresh) await writeAtomically(path.join(folder, file), Buffer.from(png, 'base64'));
  const baselines = [...entries].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
  await writeAtomically(path.join(folder, MANIFEST), `${JSON.stringify({ version: VERSION, baselines }, null, 2)}\n`);
  const used = new Set(baselines.map(({ file }) => file));
  for (const { file } of before) if (!used.has(file)) await fs.rm(path.join(folder, file), { force: true });
}

/** Enough of a name to know a file by, in letters that every file system takes. */
function slugOf(name: string): string {
  const words = name.toLowerCase().match(/[a-z\d]+/g) ?? ['case'];
  return words.join('-').slice(0, 60);
}
