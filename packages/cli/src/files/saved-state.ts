// A state that the viewer saved, as a command's FILE.
import fs from 'node:fs';
import path from 'node:path';
import { isReviewFile, readReview, type SavedReview } from '@triptych/staging/internal';
import { findInputs } from './inputs.js';
import { fileOnDisk, insideTestOf } from './named-files.js';

/** Enough of a file to tell whether it is a saved state. */
const HEAD_BYTES = 512;

/** What a command that shows files was given. */
export interface ShownInputs {
  /** The data files, or the scene file. */
  readonly files: string[];
  readonly state?: { readonly file: string; readonly saved: SavedReview };
}

/** As `findInputs`, but the first name may be a saved state. Its files are those after it, or else those that it names. */
export async function findShownInputs(names: readonly string[]): Promise<ShownInputs> {
  const [file, ...given] = names;
  const content = file !== undefined && fs.statSync(file, { throwIfNoEntry: false })?.isFile() && fileOnDisk(file);
  const head = new Uint8Array(content ? Math.min(content.size, HEAD_BYTES) : 0);
  try {
    if (content) await content.read(head, 0);
  } catch {
    // `findInputs` says why it cannot be read.
  }
  if (!isReviewFile(head)) return { files: await findInputs(names) };
  const saved = await readReview(file, await fs.openAsBlob(file));
  return { files: await findInputs(given.length ? given : filesBeside(file, saved)), state: { file, saved } };
}

/** A state may come from anyone, so it reaches only the files in its own folder and below. */
function filesBeside(state: string, { files }: SavedReview): string[] {
  const folder = path.dirname(state);
  const isInside = insideTestOf(folder);
  return files.map((name) => {
    const file = path.resolve(folder, name);
    if (isInside(file)) return file;
    throw new Error(`${state} shows ${name}, which is not in its folder. Name its files after it.`);
  });
}
