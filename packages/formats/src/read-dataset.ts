import { check } from '@triptych/core/internal';
import type { Dataset } from '@triptych/datasets/internal';
import { addCompanion, readFile } from './formats.js';
import { startJob } from './input/job.js';
import { checkContent, type FileContent, load, shareJob } from './input/load.js';
import { type ReadOptions, readOptionChecks } from './read-options.js';

/** Reads a file, whose format and dialect are found from its content. `bytes` must not change meanwhile. */
export async function readDataset(bytes: FileContent, options: ReadOptions = {}): Promise<Dataset> {
  checkContent(bytes, 'bytes');
  check.options(readOptionChecks())(options, 'readDataset options');
  const { name, companions = [] } = options;
  const job = startJob(name || 'the file', options.signal, options.onProgress);
  const [mainJob, ...companionJobs] = shareJob(job, [{ bytes }, ...companions]);
  await job(0);
  let dataset = await readFile(...(await load({ name, bytes }, 'The file', mainJob)), options);
  for (const [index, companion] of companions.entries()) {
    dataset = await addCompanion(dataset, ...(await load(companion, 'The companion', companionJobs[index])));
  }
  await job(1);
  return dataset;
}
