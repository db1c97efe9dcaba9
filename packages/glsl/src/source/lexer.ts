import { fail, type Place } from './faults.js';

/** A token of the preprocessor. One that is `stray` means nothing in GLSL, and is refused only if it is reached. */
export interface Token extends Place {
  readonly kind: 'word' | 'number' | 'symbol' | 'stray' | 'end';
  readonly text: string;
  /** Whether space or a comment comes before it. */
  readonly spaced: boolean;
}

/** The most characters in one shader. */
export const MAX_LENGTH = 2 ** 19;

const PATTERNS = [
  ['word', /[A-Za-z_]\w*/y],
  ['number', /0[xX]\w*|\.?\d(?:[eE][+-]|[\w.])*/y],
  ['symbol', /\+\+|--|&&|\|\||\^\^|##|(?:<<|>>|[-+*/%&|^<>=!])=?|[~?#(){}[\].,:;]/y],
  ['stray', /./sy],
] as const;

/** The kind and the text of the token that starts at `offset`. */
export function tokenAt(text: string, offset: number): Pick<Token, 'kind' | 'text'> {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (match) return { kind, text: match[0] };
  }
  return { kind: 'end', text: '' };
}

/** The lines that have tokens. A comment, or a backslash at its end, makes a line go on. */
export function linesOf(source: string): Token[][] {
  if (source.length > MAX_LENGTH) {
    fail({ string: 0, line: 1, column: 1 }, `the source has ${source.length} characters; the limit is ${MAX_LENGTH}`);
  }
  const lines: Token[][] = [];
  let tokens: Token[] = [];
  let openComment: Place | undefined;
  let line = 1;
  // Editors save a byte order mark.
  for (const written of source
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .split(/(?<!\\)\n/)) {
    const parts = written.split('\\\n');
    const text = parts.join('');
    for (let offset = 0, spaced = true; offset < text.length; ) {
      const column = offset + 1;
      const pair = text.slice(offset, offset + 2);
      if (openComment) {
        const end = text.indexOf('*/', offset);
        if (end < 0) break;
        [openComment, offset, spaced] = [undefined, end + 2, true];
      } else if (pair === '//') break;
      else if (pair === '/*') [openComment, offset] = [{ string: 0, line, column }, offset + 2];
      else if (' \t\v\f'.includes(pair[0])) [offset, spaced] = [offset + 1, true];
      else {
        const token = tokenAt(text, offset);
        tokens.push({ kind: token.kind, text: token.text, spaced, string: 0, line, column });
        [offset, spaced] = [offset + token.text.length, false];
      }
    }
    line += parts.length;
    if (openComment || !tokens.length) continue;
    lines.push(tokens);
    tokens = [];
  }
  if (openComment) fail(openComment, 'this comment never ends');
  return lines;
}
