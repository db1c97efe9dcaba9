import fs from 'node:fs/promises';
import path from 'node:path';
import { messageOf } from '@triptych/core/internal';
import { readDataset } from '@triptych/formats';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission is denied',
};

/**
 * The full paths of what the user named, relative to `folder`: a file and its companions, or else the `FILE.conn`
 * beside it. They are read here once, so that a bad one is reported where the command was typed.
 */
export async function resolveInputs(names: readonly string[], folder: string): Promise<string[]> {
  const files = names.map((name) => path.resolve(folder, name));
  if (files.length === 0) return files;
  const connectivity = `${files[0]}.conn`;
  if (files.length === 1 && (await fs.stat(connectivity).catch(() => undefined))?.isFile()) files.push(connectivity);

  const [main, ...companions] = await Promise.all(files.map(load));
  await readDataset(main.bytes, { name: main.name, companions });
  return files;
}

async function load(file: string): Promise<{ name: string; bytes: Uint8Array }> {
  try {
    // A pipe could be read only once, and a device for ever.
    if (!(await fs.stat(file)).isFile()) throw new Error('it is not a regular file');
    return { name: path.basename(file), bytes: await fs.readFile(file) };
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new Error(`Cannot read ${file}: ${reason}.`, { cause: error });
  }
}
