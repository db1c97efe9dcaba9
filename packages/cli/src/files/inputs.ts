import fs from 'node:fs/promises';
import path from 'node:path';
import { messageOf } from '@triptych/core/internal';
import type { Operands } from '../command-line/command.js';
import { anyText, oneOf, option } from '../command-line/flags.js';
import { type ReadChoices, readSubject, type Subject } from './subject.js';

/** The operands of a command that reads one file. */
export const FILE_OPERANDS: Operands = { usage: 'FILE [COMPANION...]', least: 1 };

/** The flags that settle what a file's content leaves open. */
export const READING_FLAGS = {
  format: option('NAME', 'The format, for a file whose content leaves it open.', anyText),
  planes: option('true|false', 'Whether a Plot3D grid is stored one k plane at a time.', truth),
};

/** Node reads no larger file in one piece. */
const LARGEST_FILE = 2 ** 31 - 1;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file. Check its name',
  ENOTDIR: 'there is no such file. Check its name',
  EACCES: 'permission is denied. Check its permissions',
};

/** The files that the user named, each of which can be read. A lone `FILE` is joined by the `FILE.conn` beside it. */
export async function findInputs(names: readonly string[]): Promise<string[]> {
  for (const name of names) await checkReadable(name);
  const connectivity = `${names[0]}.conn`;
  const hasOne = names.length === 1 && (await fs.stat(connectivity).catch(() => undefined))?.isFile();
  return hasOne ? findInputs([...names, connectivity]) : [...names];
}

/** Reads a file and its companions. */
export async function loadSubject(files: readonly string[], choices: ReadChoices = {}): Promise<Subject> {
  const load = async (file: string) => ({ name: path.basename(file), bytes: await fs.readFile(file) });
  return readSubject(await Promise.all(files.map(load)), choices);
}

async function checkReadable(file: string): Promise<void> {
  try {
    const stats = await fs.stat(file);
    // A pipe could be read only once, and a device for ever.
    if (!stats.isFile()) throw new Error('it is not a regular file. Name a file');
    if (stats.size > LARGEST_FILE) throw new Error('it is larger than 2 GiB. Split it');
    await fs.access(file, fs.constants.R_OK);
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new Error(`Cannot read ${path.resolve(file)}: ${reason}.`, { cause: error });
  }
}

function truth(text: string): boolean {
  return oneOf(['true', 'false'])(text) === 'true';
}
