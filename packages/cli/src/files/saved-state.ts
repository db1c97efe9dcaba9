// A state that the viewer saved, as a command's FILE.
import fs from 'node:fs';
import path from 'node:path';
import { HEAD_BYTES, isReviewFile, readReview, type SavedReview } from '@triptych/staging/internal';
import { checkReadable, findInputs } from './inputs.js';
import { fileOnDisk, insideTestOf } from './named-files.js';
import { startOf } from './subject.js';

/** What a command that shows files was given. */
export interface ShownInputs {
  /** The data files, or the scene file. */
  readonly files: string[];
  /** Those, and then the state's own file. */
  readonly all: string[];
  readonly saved?: SavedReview;
}

/** As `findInputs`, but the first name may be a saved state. Its files are those after it, or else those that it names. */
export async function findShownInputs(names: readonly string[]): Promise<ShownInputs> {
  const [file, ...given] = names;
  if (file !== undefined) await checkReadable(file);
  if (file === undefined || !isReviewFile(await startOf(fileOnDisk(file), HEAD_BYTES))) {
    const files = await findInputs(names);
    return { files, all: files };
  }
  const saved = await readReview(file, await fs.openAsBlob(file));
  const files = await findInputs(given.length ? given : filesBeside(file, saved));
  return { files, all: [...files, file], saved };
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
