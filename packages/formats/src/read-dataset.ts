import { check, refuse } from '@triptych/core/internal';
import type { Dataset } from '@triptych/datasets/internal';
import { addCompanion, readFile } from './formats.js';
import { checkContent, type FileContent, type NamedFile, shareJob, sizeOf } from './input/content.js';
import type { InputFile } from './input/file.js';
import { type Job, stage, startJob } from './input/job.js';
import { openFile } from './input/open.js';
import { numberedSteps } from './numbered-steps.js';
import { type ReadOptions, readOptionChecks } from './read-options.js';
import { checkFieldsFound, finishDataset } from './request/finish.js';
import { type ReadRequest, stepOf } from './request/request.js';
import { startRequest } from './start-request.js';

/** What a file without a name is called. */
export const UNNAMED = 'The file';

/** With companions that may be added to it, a file's own reading takes this share of the progress. */
const SHARE_BEFORE_COMPANIONS = 0.6;

/**
 * Reads a file, whose format and dialect are found from its content; of a series, its first step. `bytes` must not
 * change meanwhile.
 *
 * It lets other tasks run about every 25 ms.
 */
export async function readDataset(bytes: FileContent, options: ReadOptions = {}): Promise<Dataset> {
  checkContent(bytes, 'bytes');
  check.options(readOptionChecks())(options, 'readDataset options');
  const { name, companions = [] } = options;
  const job = startJob(name || 'the file', options.signal, options.onProgress);
  await job(0);
  const files = [{ name, bytes }, ...companions];
  const [file, rest] = await openFile(bytes, name || UNNAMED, job);
  const request = startRequest(companions, rest, options);
  const steps = await numberedSteps(files, file, request);

  let dataset: Dataset;
  if (steps) {
    const [main, ...others] = steps.filesOf(stepOf(request, steps.times.length, file.name));
    const [ownFile, ownJob] = main === files[0] ? [file, rest] : await openFile(main.bytes, main.name ?? UNNAMED, rest);
    const step = await readWithCompanions(ownFile, others, { ...request, step: undefined, job: ownJob });
    dataset = { ...step, times: steps.times };
  } else dataset = await readWithCompanions(file, companions, request);
  stepOf(request, dataset.times?.length ?? 1, file.name);
  dataset = finishRead(dataset, file, request);
  // A series may lack a field at some steps, and a choice of blocks may lack it too.
  if (options.step === undefined && !options.blocks) checkFieldsFound(dataset, options.fields ?? []);
  await job(1);
  return dataset;
}

/** The dataset as its caller gets it. Only a step of a series may be empty. */
export function finishRead(read: Dataset, file: InputFile, request: ReadRequest): Dataset {
  if (!read.blocks.length && !read.meshes.length && !read.times) {
    refuse('malformed-file', `${file.name} is ${read.description}, but has no points`);
  }
  return finishDataset(read, request);
}

/** A file that names others takes what it needs. Any other has each companion added to it. */
async function readWithCompanions(
  file: InputFile,
  companions: readonly NamedFile[],
  request: ReadRequest,
): Promise<Dataset> {
  const share = companions.length ? SHARE_BEFORE_COMPANIONS : 1;
  let dataset = await readFile(file, { ...request, job: stage(request.job, 0, share) });
  if (request.folder.used) return dataset;
  const jobs: Job[] = shareJob(
    stage(request.job, share, 1),
    companions.map(({ bytes }) => sizeOf(bytes)),
  );
  for (const [index, { name, bytes }] of companions.entries()) {
    const [companion, job] = await openFile(bytes, name || 'The companion', jobs[index]);
    dataset = await addCompanion(dataset, companion, { ...request, job });
  }
  return dataset;
}
