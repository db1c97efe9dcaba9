import type { Subcommand } from '../command-line/command.js';
import { bench } from './bench.js';
import { cc } from './cc.js';
import { conform } from './conform.js';
import { exportCommand } from './export.js';
import { info } from './info.js';
import { render } from './render.js';
import { view } from './view.js';

/** Every command, in the order that help lists them. */
export const COMMANDS: readonly Subcommand[] = [conform, bench, render, info, view, exportCommand, cc];
