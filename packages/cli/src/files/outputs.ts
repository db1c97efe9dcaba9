import fs from 'node:fs/promises';
import path from 'node:path';

/** Refuses to write over a file that is being read. */
export async function checkIsNoInput(target: string, files: readonly string[]): Promise<void> {
  const real = await fs.realpath(target).catch(() => undefined);
  for (const file of files) {
    if (real === (await fs.realpath(file))) throw new Error(`${target} is being read. Choose another --out.`);
  }
}

/** Reads a flag that names a file with one of these extensions. One with none passes too, as `/dev/stdout` does. */
export function nameEndingIn(...extensions: string[]): (text: string) => string {
  return (text) => {
    if (['', ...extensions].includes(path.extname(text).toLowerCase())) return text;
    throw new Error(`the name of a ${extensions[0]} file`);
  };
}
