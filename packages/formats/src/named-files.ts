import { TriptychError } from '@triptych/core';
import { filesNamedBy } from './formats.js';
import type { NamedFile } from './input/content.js';
import { type Job, startJob } from './input/job.js';
import { openFile } from './input/open.js';
import { startRequest } from './start-request.js';

/** The paths that a file names, as it writes them. One that cannot be read names none: reading it will say why. */
export async function pathsNamedBy({ name = '', bytes }: NamedFile, job: Job = startJob(name)): Promise<string[]> {
  try {
    const [file] = await openFile(bytes, name, job);
    return await filesNamedBy(file, startRequest([], job));
  } catch (error) {
    if (error instanceof TriptychError && error.code !== 'aborted') return [];
    throw error;
  }
}
