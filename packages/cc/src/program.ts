import type { GL21 } from '@triptych/gl21';
import { checkOptions, type ProgramOptions } from './options.js';
import { Process } from './process.js';

/** The default export of a module that Emscripten has written. */
export type ProgramFactory = (settings: object) => Promise<unknown>;

/** A C or C++ program that is running. */
export interface Program {
  /** The current context, whose matrices a routine may ask for. Undefined while there is none. */
  readonly gl: GL21 | undefined;
  /** Resolves with the exit code, or with 0 after `stop`. Rejects if the program crashes. */
  readonly exited: Promise<number>;
  /** Asks the program to draw its windows again. */
  redraw(): void;
  /** Ends the program where it waits, and frees its windows. */
  stop(): void;
}

/** Runs a program that `triptych cc` has built. The `start` of its module calls this. */
export async function startProgram(factory: ProgramFactory, options: ProgramOptions = {}): Promise<Program> {
  checkOptions(options);
  const process = new Process(options);
  const { desktop, exited } = process;
  factory(process.settings).catch((error: unknown) => process.fail(error));
  await Promise.race([desktop.opened, exited]);
  return {
    get gl() {
      return desktop.current?.gl;
    },
    exited,
    redraw: () => desktop.redraw(),
    stop: () => process.end(0),
  };
}
