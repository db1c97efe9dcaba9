// GLSL expressions as text, with no more brackets than keep the order of operations.

/** An expression, and how tightly its outermost operator binds. */
export interface Code {
  readonly text: string;
  readonly rank: number;
}

const BINARY = [
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!='],
  ['<', '>', '<=', '>='],
  ['<<', '>>'],
  ['+', '-'],
  ['*', '/', '%'],
];
const CONDITIONAL = -1;
const PREFIX = BINARY.length;
const ATOM = PREFIX + 1;

/** A name, a number or anything else that never needs brackets. */
export function atom(text: string): Code {
  return { text, rank: ATOM };
}

/** `name(args)`. */
export function call(name: string, ...args: readonly Code[]): Code {
  return atom(`${name}(${args.map((arg) => arg.text)})`);
}

/** `base` followed by a member or an index. */
export function postfix(base: Code, suffix: string): Code {
  return atom(bracket(base, ATOM) + suffix);
}

/** An operator before its operand. */
export function prefix(operator: string, operand: Code): Code {
  return { text: operator + bracket(operand, ATOM), rank: PREFIX };
}

/** An operator between its operands. */
export function infix(left: Code, operator: string, right: Code): Code {
  const rank = BINARY.findIndex((operators) => operators.includes(operator));
  const after = bracket(right, rank + 1);
  const gap = operator === '-' && after.startsWith('-') ? ' ' : '';
  return { text: bracket(left, rank) + operator + gap + after, rank };
}

/** `test ? yes : no`. */
export function conditional(test: Code, yes: Code, no: Code): Code {
  return { text: `${bracket(test, 0)}?${bracket(yes, 0)}:${no.text}`, rank: CONDITIONAL };
}

/** The shortest literal that reads back as the float32 `value`. */
export function floatLiteral(value: number): Code {
  if (value < 0 || Object.is(value, -0)) return prefix('-', floatLiteral(-value));
  let digits = 1;
  while (Math.fround(Number(value.toPrecision(digits))) !== value) digits++;
  const rounded = Number(value.toPrecision(digits));
  const scientific = rounded.toExponential().replace('+', '');
  const plain = String(rounded).replace(/^0\./, '.').replace(/^\d+$/, '$&.');
  return atom(plain.length <= scientific.length ? plain : scientific);
}

function bracket(code: Code, rank: number): string {
  return code.rank < rank ? `(${code.text})` : code.text;
}
