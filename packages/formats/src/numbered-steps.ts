import { isBareGrid } from './formats.js';
import type { NamedFile } from './input/content.js';
import type { InputFile } from './input/file.js';
import { Folder } from './input/folder.js';
import { pathsNamedBy } from './named-files.js';
import type { ReadRequest } from './request/request.js';
import { numberedRuns } from './series/numbered.js';

/** A series of numbered files. */
export interface NumberedSteps {
  /** The numbers in their names. */
  readonly times: readonly number[];
  /** The file of a step, and then its companions. */
  filesOf(step: number): NamedFile[];
}

/**
 * The series that `files` make by the numbers in their names, if they make one. `opened` is the first of them. Either
 * that is itself one of the steps, or it is a grid with a solution for each.
 */
export async function numberedSteps(
  files: readonly NamedFile[],
  opened: InputFile,
  request: ReadRequest,
): Promise<NumberedSteps | undefined> {
  const [main, ...companions] = files;
  if (!numberedRuns(files).length) return undefined;
  const isGrid = await isBareGrid(opened, request);
  // Unless a step is asked for, all the solutions of a grid are its fields.
  if (isGrid && request.step === undefined) return undefined;

  const folder = new Folder(companions);
  for (const path of await pathsNamedBy(main, () => request.job(0))) folder.find(path, opened.name);
  const free = companions.filter((file) => !folder.wasNamed(file));
  // Fortran calls a grid and its solution fort.10 and fort.11.
  const runs = numberedRuns(isGrid && /\.\d+$/.test(opened.name) ? free : [main, ...free]);
  const leading = runs.find((run) => [...run.values()].includes(main)) ?? (isGrid ? runs[0] : undefined);
  if (!leading) return undefined;

  const times = [...leading.keys()];
  const stepped = runs.filter((run) => run === leading || (isGrid && times.every((time) => run.has(time))));
  const runOf = new Map(stepped.flatMap((run) => Array.from(run.values(), (file) => [file, run] as const)));
  return { times, filesOf: (step) => [...new Set(files.map((file) => runOf.get(file)?.get(times[step]) ?? file))] };
}
