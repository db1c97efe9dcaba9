import { fail, type Place, quote } from './source.js';

/** A word, a number or a symbol. The last token of a source is its `end`. */
export interface Token extends Place {
  readonly kind: 'word' | 'number' | 'symbol' | 'end';
  readonly text: string;
  /** Its index in the source. */
  readonly offset: number;
}

const MAX_LENGTH = 1 << 19;

const HEX = /0[xX](?:[\da-fA-F]+\.?[\da-fA-F]*|\.[\da-fA-F]+)(?:[pP][+-]?\d+)?/;
const DECIMAL = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/;
const PATTERNS = [
  ['number', new RegExp(`(?:${HEX.source}|${DECIMAL.source})\\w*`, 'y')],
  ['word', /[_\p{XID_Start}]\p{XID_Continue}*/uy],
  ['symbol', /->|\+\+|--|&&|\|\||(?:<<|>>|[-+*/%&|^<>=!])=?|[~@(){}[\].,:;]/y],
] as const;
const LINE_BREAK = /[\n\v\f\r\x85\u2028\u2029]/;
const BLANK = /[ \t\u200e\u200f]/;

/** The words of WGSL's grammar, and those that it keeps for later. None can be a name. */
export const RESERVED: ReadonlySet<string> = new Set(
  `_ alias break case const const_assert continue continuing default diagnostic discard else enable false fn for if let
  loop override requires return struct switch true var while NULL Self abstract active alignas alignof as asm
  asm_fragment async attribute auto await become cast catch class co_await co_return co_yield coherent column_major
  common compile compile_fragment concept const_cast consteval constexpr constinit crate debugger decltype delete demote
  demote_to_helper do dynamic_cast enum explicit export extends extern external fallthrough filter final finally friend
  from fxgroup get goto groupshared highp impl implements import inline instanceof interface layout lowp macro
  macro_rules match mediump meta mod module move mut mutable namespace new nil noexcept noinline nointerpolation
  non_coherent noncoherent noperspective null nullptr of operator package packoffset partition pass patch pixelfragment
  precise precision premerge priv protected pub public readonly ref regardless register reinterpret_cast require
  resource restrict self set shared sizeof smooth snorm static static_assert static_cast std subroutine super target
  template this thread_local throw trait try type typedef typeid typename typeof union unless unorm unsafe unsized use
  using varying virtual volatile wgsl where with writeonly yield`.split(/\s+/),
);

/** Splits `source` into tokens, leaving out comments and space. */
export function tokenize(source: string): Token[] {
  if (source.length > MAX_LENGTH) {
    fail({ line: 1, column: 1 }, `the source has ${source.length} characters; split it, as the limit is ${MAX_LENGTH}`);
  }
  const tokens: Token[] = [];
  const openComments: Place[] = [];
  let inLineComment = false;
  let line = 1;
  let lineStart = 0;
  let offset = 0;
  const here = (): Place => ({ line, column: offset - lineStart + 1 });

  while (offset < source.length) {
    const pair = source.slice(offset, offset + 2);
    if (LINE_BREAK.test(pair[0])) {
      offset += pair === '\r\n' ? 2 : 1;
      line++;
      lineStart = offset;
      inLineComment = false;
    } else if (inLineComment || BLANK.test(pair[0])) {
      offset++;
    } else if (pair === '/*') {
      openComments.push(here());
      offset += 2;
    } else if (openComments.length) {
      if (pair === '*/') openComments.pop();
      offset += pair === '*/' ? 2 : 1;
    } else if (pair === '//') {
      inLineComment = true;
    } else {
      const token = tokenAt(source, offset, here());
      tokens.push(token);
      offset += token.text.length;
    }
  }
  if (openComments.length) fail(openComments[0], 'this comment never ends; close it with `*/`');
  tokens.push({ kind: 'end', text: '', offset, ...here() });
  return tokens;
}

function tokenAt(source: string, offset: number, at: Place): Token {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = offset;
    const text = pattern.exec(source)?.[0];
    if (text) return { kind, text, offset, line: at.line, column: at.column };
  }
  const character = source[offset];
  if (character === '#') fail(at, 'WGSL has no preprocessor; use `const` or `override`');
  if (character === '?') fail(at, 'WGSL has no `?:`; use `select(ifFalse, ifTrue, condition)`');
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return fail(at, `${quote(character)} (U+${code}) has no meaning in WGSL; remove it`);
}
