import { check } from '@triptych/core/internal';
import { FORMAT_NAMES, type FormatName } from '@triptych/datasets/internal';
import { type JobOptions, jobOptionChecks } from './input/job.js';
import { checkFiles, type NamedFile } from './input/load.js';

/** The options of `readDataset`. */
export interface ReadOptions extends JobOptions {
  /** The file's name, for messages and to break a tie between formats. */
  name?: string;
  /** Files that add to a grid: GridPro's connectivity, or Plot3D's solutions and functions. The content tells which. */
  companions?: readonly NamedFile[];
  /** Settles the format, for a file whose content leaves it open. */
  format?: FormatName;
  /** Settles whether a Plot3D grid is stored one k plane at a time. */
  planes?: boolean;
}

/** The check of each of {@link ReadOptions}. */
export function readOptionChecks(): check.Checks<ReadOptions> {
  return {
    name: check.text,
    companions: checkFiles,
    ...jobOptionChecks(),
    format: check.oneOf(FORMAT_NAMES),
    planes: check.boolean,
  };
}
