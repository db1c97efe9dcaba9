import { TriptychError } from '@triptych/core';
import { check, refuse } from '@triptych/core/internal';
import type { Dataset } from '@triptych/datasets/internal';
import { addCompanion, readFile } from './formats.js';
import { type Job, type JobOptions, jobOptionChecks, stage, startJob } from './input/job.js';
import { checkFiles, load, type NamedFile, shareJob } from './input/load.js';
import type { Source } from './input/source.js';

/** A dataset and the files that made it. */
export interface NamedDataset {
  name: string;
  /** The names of the files that were added to it. */
  companions: string[];
  dataset: Dataset;
}

/** A file that makes no dataset alone, and why. */
interface Leftover {
  name: string;
  source: Source;
  fault: TriptychError;
}

/** Reads files in any order, as from a drop, and gives each companion to the grid that it fits. */
export async function readDatasets(files: readonly NamedFile[], options: JobOptions = {}): Promise<NamedDataset[]> {
  checkFiles(files, 'files');
  check.options(jobOptionChecks())(options, 'readDatasets options');
  const job = startJob('the files', options.signal, options.onProgress);
  const firstShare = files.length > 1 ? 0.7 : 1;
  const jobs = shareJob(stage(job, 0, firstShare), files);
  await job(0);

  const opened: NamedDataset[] = [];
  const leftovers: Leftover[] = [];
  for (const [index, file] of files.entries()) {
    const name = file.name || `File ${index + 1}`;
    const [source, rest] = await load(file, name, jobs[index]);
    const outcome = await outcomeOf(() => readFile(source, rest, {}));
    if (outcome instanceof TriptychError) leftovers.push({ name, source, fault: outcome });
    else opened.push({ name, companions: [], dataset: outcome });
  }
  const pairing = shareJob(
    stage(job, firstShare, 1),
    leftovers.map(({ source }) => source),
  );
  for (const [index, leftover] of leftovers.entries()) await pair(leftover, opened, pairing[index]);
  await job(1);
  return opened;
}

/** Adds a file to the grid that it fits. Of several, that is the one whose name starts most like its own. */
async function pair({ name, source, fault }: Leftover, opened: NamedDataset[], job: Job): Promise<void> {
  const likeness = (grid: NamedDataset) => sharedStart(grid.name.toLowerCase(), name.toLowerCase());
  const grids = opened.filter(({ dataset }) => dataset.blocks.length).sort((a, b) => likeness(b) - likeness(a));
  let found: { grid: NamedDataset; dataset: Dataset } | undefined;
  let misfit: TriptychError | undefined;
  for (const grid of grids) {
    if (found && likeness(grid) < likeness(found.grid)) break;
    const outcome = await outcomeOf(() => addCompanion(grid.dataset, source, job));
    if (outcome instanceof TriptychError) {
      if (outcome.code !== 'unknown-format') misfit ??= outcome;
    } else if (found) {
      refuse('ambiguous-file', `${name} fits both ${found.grid.name} and ${grid.name}; open it with only one of them`);
    } else found = { grid, dataset: outcome };
  }
  if (!found) throw misfit ?? fault;
  found.grid.dataset = found.dataset;
  found.grid.companions.push(name);
}

async function outcomeOf(read: () => Promise<Dataset>): Promise<Dataset | TriptychError> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof TriptychError && error.code !== 'aborted') return error;
    throw error;
  }
}

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
