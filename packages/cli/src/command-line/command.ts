import type { Flags, FlagValues } from './flags.js';

/** 0: done, or the same. 1: ran, and found a difference. 2: could not run. */
export type ExitCode = 0 | 1 | 2;

/** Where a command writes. Each call ends its line, and drops codes that a terminal would obey. */
export interface Terminal {
  /** The command's result, on standard output. */
  print(text: string): void;
  /** Progress and complaints, on standard error. */
  warn(text: string): void;
}

/** The arguments that are not flags. */
export interface Operands {
  /** As help shows them: `FILE [COMPANION...]`. */
  readonly usage: string;
  /** How many are needed; 0 by default. */
  readonly least?: number;
  /** Whether a flag that is not the command's own is an operand too, for a program that the command runs. */
  readonly takesOtherFlags?: boolean;
}

/** One command. Help, and the refusal of wrong flags, follow from this description. */
export interface Subcommand<F extends Flags = Flags> {
  readonly name: string;
  /** One sentence. */
  readonly summary: string;
  /** Left out if the command takes none. */
  readonly operands?: Operands;
  /** By name, without the dashes. */
  readonly flags: F;
  /** Lines that close the command's help. */
  readonly notes?: readonly string[];
  /** What it throws is printed as one line, which should give the cause and the remedy, and the exit code is 2. */
  run(flags: FlagValues<F>, operands: readonly string[], terminal: Terminal): Promise<ExitCode>;
}

/** Gives `run` the types of the command's own flags. */
export function defineCommand<F extends Flags>(command: Subcommand<F>): Subcommand<F> {
  return command;
}
