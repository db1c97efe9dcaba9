import type { Subcommand } from './command.js';

/** How a command is written. */
export function usageOf({ name, operands }: Subcommand): string {
  return ['triptych', name, operands?.usage, '[FLAGS]'].filter(Boolean).join(' ');
}

/** What `triptych --help` prints. */
export function overviewOf(commands: readonly Subcommand[]): string {
  return [
    'Usage: triptych COMMAND [FLAGS]',
    columns(commands.map(({ name, summary }) => [name, summary])),
    columns([
      ['--help', "Print this, or after a command, that command's flags."],
      ['--version', 'Print the version.'],
    ]),
    'Exit codes: 0 done or the same, 1 different, 2 could not run.',
  ].join('\n\n');
}

/** What `triptych COMMAND --help` prints. */
export function helpOf(command: Subcommand): string {
  const flags = Object.entries(command.flags).map(([name, flag]): [string, string] => [
    flag.value ? `--${name} ${flag.value}` : `--${name}`,
    `${flag.help}${flag.default ? ` Default: ${flag.default}.` : ''}${flag.repeats ? ' May be repeated.' : ''}`,
  ]);
  const parts = [`Usage: ${usageOf(command)}`, command.summary, columns(flags), command.notes?.join('\n')];
  return parts.filter(Boolean).join('\n\n');
}

/** Indented terms, with their meanings lined up. */
export function columns(rows: readonly (readonly [term: string, meaning: string])[]): string {
  const width = rows.reduce((widest, [term]) => Math.max(widest, term.length), 0);
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join('\n');
}
