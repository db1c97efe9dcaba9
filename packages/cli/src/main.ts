#!/usr/bin/env node
// The `triptych` command.
import { runCommandLine } from './command-line/run.js';
import { COMMANDS } from './commands/index.js';

// A reader such as `head` may leave before we have finished.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await runCommandLine(COMMANDS, process.argv.slice(2), {
  print: (text) => process.stdout.write(`${text}\n`),
  warn: (text) => process.stderr.write(`${text}\n`),
});
