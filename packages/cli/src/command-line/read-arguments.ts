import { parseArgs } from 'node:util';
import { messageOf } from '@triptych/core/internal';
import type { Subcommand } from './command.js';
import type { CommandFlag, Flags, FlagValues } from './flags.js';
import { usageOf } from './help.js';

/** The flags and operands of one command. Throws the cause and the remedy if they are not what it takes. */
export function readArguments(command: Subcommand, args: string[]): { flags: FlagValues<Flags>; operands: string[] } {
  const known = Object.entries(command.flags);
  const options = Object.fromEntries(
    known.map(([name, flag]) => [name, { type: flag.value ? ('string' as const) : ('boolean' as const) }]),
  );
  // Not strict, because Node's own refusals run to several lines and name no remedy.
  const { tokens, positionals } = parseArgs({
    args: ownFlagsFirst(command, args),
    options,
    strict: false,
    tokens: true,
  });

  const texts = new Map<string, string[]>(known.map(([name]) => [name, []]));
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const given = texts.get(name);
    if (!given) {
      const names = [...texts.keys(), 'help'].map((each) => `--${each}`).join(', ');
      throw new Error(`There is no flag ${rawName}. "triptych ${command.name}" takes ${names}.`);
    }
    const flag = command.flags[name];
    if (!flag.value && value !== undefined) throw new Error(`${rawName} takes no value. Leave out "=${value}".`);
    if (flag.value && (!value || (!inlineValue && value.startsWith('--')))) {
      throw new Error(`${rawName} has no value. Write ${rawName} ${flag.value}.`);
    }
    if (flag.value && given.length && !flag.repeats) throw new Error(`${rawName} is given twice. Give it once.`);
    given.push(value ?? '');
  }

  const flags = Object.fromEntries(known.map(([name, flag]) => [name, readFlag(name, flag, texts.get(name) ?? [])]));
  checkOperands(command, positionals);
  return { flags, operands: positionals };
}

/** Puts all but a command's own flags after `--`, if it hands those on. Its own then take no values. */
function ownFlagsFirst({ flags, operands }: Subcommand, args: string[]): string[] {
  if (!operands?.takesOtherFlags) return args;
  const isOwn = (arg: string) => arg.startsWith('--') && Object.hasOwn(flags, arg.slice(2));
  return [...args.filter(isOwn), '--', ...args.filter((arg) => !isOwn(arg))];
}

function readFlag(name: string, flag: CommandFlag, texts: readonly string[]): unknown {
  try {
    return flag.read(texts);
  } catch (error) {
    throw new Error(`--${name} is "${texts.join('", "')}", but must be ${messageOf(error)}.`, { cause: error });
  }
}

function checkOperands(command: Subcommand, operands: readonly string[]): void {
  const remedy = `Write: ${usageOf(command)}`;
  if (!command.operands && operands.length) throw new Error(`"${operands[0]}" is not a flag. ${remedy}`);
  if (operands.length < (command.operands?.least ?? 0)) throw new Error(`No file is named. ${remedy}`);
}
