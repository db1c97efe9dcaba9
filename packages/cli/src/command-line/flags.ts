// The kinds of flag. Each knows how help shows it and how its text is read.

/** A flag whose value is a `T`. */
export interface CommandFlag<T = unknown> {
  readonly help: string;
  /** The value's name in help, such as `WxH`. A flag without one takes no value. */
  readonly value?: string;
  /** The text that stands in when the flag is not given. */
  readonly default?: string;
  /** Whether it may be given several times. */
  readonly repeats?: boolean;
  /** Reads the text of each use. What it throws completes "--NAME is TEXT, but must be ...". */
  read(texts: readonly string[]): T;
}

/** A command's flags, by name. */
export type Flags = Readonly<Record<string, CommandFlag>>;

/** The values that a command's flags were given. */
export type FlagValues<F extends Flags> = { readonly [Name in keyof F]: ReturnType<F[Name]['read']> };

/** Turns a flag's text into its value, or throws what the text must be: "a whole number from 1 to 8". */
export type Parser<T> = (text: string) => T;

/** A flag that is either there or not. */
export function toggle(help: string): CommandFlag<boolean> {
  return { help, read: (texts) => texts.length > 0 };
}

/** A flag with a value, which is undefined when it is not given and has no default. */
export function option<T>(value: string, help: string, parse: Parser<T>): CommandFlag<T | undefined>;
export function option<T>(value: string, help: string, parse: Parser<T>, fallback: string): CommandFlag<T>;
export function option<T>(
  value: string,
  help: string,
  parse: Parser<T>,
  fallback?: string,
): CommandFlag<T | undefined> {
  return { value, help, default: fallback, read: ([text = fallback]) => (text === undefined ? text : parse(text)) };
}

/** A flag that may be given any number of times. */
export function repeated<T>(value: string, help: string, parse: Parser<T>): CommandFlag<T[]> {
  return { value, help, repeats: true, read: (texts) => texts.map((text) => parse(text)) };
}

/** Any text. */
export const anyText: Parser<string> = (text) => text;

/** A whole number within bounds. */
export function wholeNumber(least: number, most: number): Parser<number> {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new Error(`a whole number from ${least} to ${most}`);
  };
}

/** One of a few words or numbers. */
export function oneOf<const T extends string | number>(choices: readonly T[]): Parser<T> {
  return (text) => {
    const choice = choices.find((each) => String(each) === text);
    if (choice === undefined) throw new Error(`one of ${choices.join(', ')}`);
    return choice;
  };
}

/** Values with commas between them. One that is repeated counts once. */
export function listOf<T>(parse: Parser<T>): Parser<T[]> {
  return (text) => [...new Set(text.split(',').map((item) => item.trim()))].map((item) => parse(item));
}

/** A regular expression that ignores letter case. */
export const pattern: Parser<RegExp> = (text) => {
  try {
    return new RegExp(text, 'i');
  } catch {
    throw new Error('a regular expression, with a backslash before any bracket that is meant as text');
  }
};

/** A width and a height, written as 800x600. */
export function size(longestSide: number): Parser<{ width: number; height: number }> {
  return (text) => {
    const [width, height] = /^(\d+)[x×](\d+)$/i.exec(text)?.slice(1).map(Number) ?? [0, 0];
    if (Math.min(width, height) >= 1 && Math.max(width, height) <= longestSide) return { width, height };
    throw new Error(`a width and a height from 1 to ${longestSide}, such as 800x600`);
  };
}
