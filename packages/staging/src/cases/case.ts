// Data files that have been opened together, as one dataset for each time step.
import { TriptychError } from '@triptych/core';
import type { Dataset } from '@triptych/datasets';
import type { FilterJobOptions } from '@triptych/datasets/worker';
import type { NamedDataset, NamedFile, readDataset, readDatasets } from '@triptych/formats';
import { fieldsIn } from './fields.js';
import { joined } from './joined.js';

/** A file and its name. */
export type CaseFile = Required<NamedFile>;

/** The functions that read files: the plain ones, or those that use a worker. */
export interface CaseReader {
  readonly readDataset: typeof readDataset;
  readonly readDatasets: typeof readDatasets;
}

/** What some data files hold. */
export interface SolverCase {
  /** One for each step. */
  readonly times: readonly number[];
  /** Whether numbered files are taken as steps. Undefined if no files are numbered. */
  readonly asSteps?: boolean;
  /** The dataset of a step. The last is kept. */
  read(step: number, job: FilterJobOptions): Promise<Dataset>;
}

/** Files with these names list others, whose numbers then mean nothing. */
const LIST = /\.(pvd|series|vtm|pvt.)(\.gz)?$/i;

/**
 * Opens files in any order. Numbered ones are steps if `asSteps` says so, and by default if they have fields: parts of
 * an assembly have none.
 */
export async function openCase(
  files: readonly CaseFile[],
  reader: CaseReader,
  { asSteps, ...job }: FilterJobOptions & { readonly asSteps?: boolean },
): Promise<SolverCase> {
  const head = headOfNumbered(files);
  const series = head && asSteps !== false ? await readAsSteps(head, files, reader, job) : undefined;
  const isSeries = !!series && (asSteps ?? fieldsIn(series.dataset).length > 0);
  const opened = series && isSeries ? [series] : await reader.readDatasets(files, job);

  const byName = new Map(files.map((file) => [file.name, file]));
  const at = async (each: NamedDataset, step: number, options: FilterJobOptions): Promise<NamedDataset> => {
    const last = (each.dataset.times?.length ?? 1) - 1;
    if (!step || !last) return each;
    const [{ bytes }, ...companions] = [each.name, ...each.companions].flatMap((name) => byName.get(name) ?? []);
    const choices = { ...options, name: each.name, companions, step: Math.min(step, last) };
    return { ...each, dataset: await reader.readDataset(bytes, choices) };
  };
  let kept = { step: 0, dataset: joined(opened) };
  return {
    times: opened.map(({ dataset }) => dataset.times ?? [0]).reduce((a, b) => (b.length > a.length ? b : a)),
    asSteps: head && (series || asSteps === false) ? isSeries : undefined,
    async read(step, options) {
      if (step === kept.step) return kept.dataset;
      const steps: NamedDataset[] = [];
      for (const each of opened) steps.push(await at(each, step, options));
      kept = { step, dataset: joined(steps) };
      return kept.dataset;
    },
  };
}

/** A case of one dataset that is already at hand. */
export function caseOf(dataset: Dataset): SolverCase {
  return { times: [0], read: async () => dataset };
}

/** If some names differ only in their numbers, the file to read them by: their grid, or else the first of them. */
function headOfNumbered(files: readonly CaseFile[]): CaseFile | undefined {
  if (files.some(({ name }) => LIST.test(name))) return undefined;
  const counts = new Map<string, number>();
  const patterns = files.map(({ name }) => name.replace(/\d+/g, '#'));
  for (const pattern of patterns) counts.set(pattern, (counts.get(pattern) ?? 0) + 1);
  if (counts.size === files.length) return undefined;
  return files.find((_, index) => counts.get(patterns[index]) === 1) ?? files[0];
}

/** Undefined if they make no series. Reading them side by side then says what is wrong with them, if anything. */
async function readAsSteps(head: CaseFile, files: readonly CaseFile[], reader: CaseReader, job: FilterJobOptions) {
  const companions = files.filter((file) => file !== head);
  try {
    const dataset = await reader.readDataset(head.bytes, { ...job, name: head.name, companions, step: 0 });
    const series: NamedDataset = { name: head.name, companions: companions.map(({ name }) => name), dataset };
    return (dataset.times?.length ?? 1) > 1 ? series : undefined;
  } catch (error) {
    if (error instanceof TriptychError && error.code !== 'aborted') return undefined;
    throw error;
  }
}
