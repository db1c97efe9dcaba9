import { check } from '@triptych/core/internal';
import { type Dataset, FORMAT_NAMES, type FormatName } from './dataset/dataset.js';
import { addCompanion, readFile } from './formats.js';
import { startJob } from './input/job.js';
import { checkBytes, openSource } from './input/source.js';

/** A file that adds to another: GridPro's connectivity. Its content decides what it is. */
export interface Companion {
  name?: string;
  bytes: ArrayBuffer | ArrayBufferView;
}

/** The options of {@link readDataset}. */
export interface ReadOptions {
  /** The file's name, for messages and to break a tie between formats. */
  name?: string;
  companions?: readonly Companion[];
  /** Cancels the reading, which then fails with the code `aborted`. */
  signal?: AbortSignal;
  /** Called with the fraction that is done, which rises from 0 to 1. */
  onProgress?: (fraction: number) => void;
  /** Settles the format, for a file whose content leaves it open. */
  format?: FormatName;
  /** Settles whether a Plot3D grid is stored one k plane at a time. */
  planes?: boolean;
}

function checkOptions(options: ReadOptions): void {
  check.options<ReadOptions>({
    name: check.text,
    companions: check.listOf(check.options<Companion>({ name: check.text, bytes: checkBytes }, ['bytes'])),
    signal: check.instanceOf(AbortSignal, 'an AbortSignal'),
    onProgress: check.callable,
    format: check.oneOf(FORMAT_NAMES),
    planes: check.boolean,
  })(options, 'readDataset options');
}

/** Reads a file, whose format and dialect are found from its content. `bytes` must not change meanwhile. */
export async function readDataset(bytes: ArrayBuffer | ArrayBufferView, options: ReadOptions = {}): Promise<Dataset> {
  checkBytes(bytes, 'bytes');
  checkOptions(options);
  const source = openSource(bytes, options.name || 'The file');
  const companions = (options.companions ?? []).map((each) => openSource(each.bytes, each.name || 'The companion'));
  const job = startJob(options.name || 'the file', options.signal, options.onProgress);
  await job(0);
  const dataset = companions.reduce(addCompanion, await readFile(source, job, options));
  await job(1);
  return dataset;
}
