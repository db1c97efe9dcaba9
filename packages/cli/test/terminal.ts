import { expect } from 'vitest';
import { runCommandLine } from '../src/command-line/run.js';

/** Runs a command line in this process, and gives its exit code and what it wrote. */
export async function run(commands, ...words) {
  const [printed, warned] = [[], []];
  const terminal = { print: (text) => printed.push(text), warn: (text) => warned.push(text) };
  const code = await runCommandLine(commands, words, terminal);
  return { code, printed: printed.join('\n'), warned: warned.join('\n') };
}

/** How a refusal ends: exit code 2, no output, and one line that matches `reason`. */
export function expectRefusal({ code, printed, warned }, reason) {
  expect([code, printed, warned.split('\n')]).toEqual([2, '', [expect.stringMatching(reason)]]);
}
