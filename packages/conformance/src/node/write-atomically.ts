import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { messageOf } from '@triptych/core/internal';

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EISDIR: 'it is a folder',
  EEXIST: 'a part of its path is not a folder',
  ENOTDIR: 'a part of its path is not a folder',
};

/**
 * Writes a file whole or not at all, and makes its folder. A reader sees the old content or the new, never a part. A
 * link is followed and stays a link; a pipe or a device, which cannot be replaced, is written to.
 */
export async function writeAtomically(file: string, content: string | Uint8Array): Promise<void> {
  try {
    const target = await fs.realpath(file).catch(() => file);
    const existing = await fs.stat(target).catch(() => undefined);
    if (existing && !existing.isFile()) await fs.writeFile(target, content);
    else await replace(target, content, existing?.mode);
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new Error(`Cannot write ${file}: ${reason}. Choose another place.`, { cause: error });
  }
}

async function replace(file: string, content: string | Uint8Array, mode: number | undefined): Promise<void> {
  const folder = path.dirname(file);
  await fs.mkdir(folder, { recursive: true });
  // Beside the file, because a rename is one step only within one disk.
  const draft = path.join(folder, `.${randomUUID()}.draft`);
  try {
    await fs.writeFile(draft, content, { mode });
    await fs.rename(draft, file);
  } finally {
    await fs.rm(draft, { force: true });
  }
}
