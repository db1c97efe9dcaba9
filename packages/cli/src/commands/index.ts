import type { Command } from '../command-line/command.js';

/** Every command, in the order that help lists them. Each loads what is slow to import only when it runs. */
export const COMMANDS: readonly Command[] = [];
