// The whole numbers that `#if` and `#line` compute with.
import { fail, Nesting, quote } from './faults.js';
import type { Token } from './lexer.js';
import { PRECEDENCE } from './precedence.js';

const UNARY = new Map<string, (a: bigint) => bigint | boolean>([
  ['+', (a) => a],
  ['-', (a) => -a],
  ['~', (a) => ~a],
  ['!', (a) => !a],
]);

const BINARY: Readonly<Record<string, (a: bigint, b: bigint) => bigint | boolean>> = {
  '||': (a, b) => !!(a || b),
  '^^': (a, b) => !a !== !b,
  '&&': (a, b) => !!(a && b),
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '<<': (a, b) => a << (b & 63n),
  '>>': (a, b) => a >> (b & 63n),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => b && a / b,
  '%': (a, b) => b && a % b,
};

/** The value of a decimal, octal or hexadecimal integer, with any `u`. Undefined for anything else. */
export function integerOf(text: string): bigint | undefined {
  const [, hex, octal, decimal] =
    /^(?:(0[xX][\da-fA-F]{1,99})|0([0-7]{1,99})|(0|[1-9]\d{0,99}))[uU]?$/.exec(text) ?? [];
  const digits = octal ? `0o${octal}` : (hex ?? decimal);
  return digits ? BigInt(digits) : undefined;
}

/** The values of the expressions that follow one another in `tokens`. A name is 0, unless `namesFail`. */
export function valuesOf(tokens: readonly Token[], directive: Token, namesFail: boolean): bigint[] {
  const nesting = new Nesting();
  let next = 0;

  /** What `&&` or `||` skips is not `live`, and cannot fail by its value. */
  function operand(live: boolean): bigint {
    const token = tokens[next++] ?? fail(directive, `#${directive.text} lacks a value`);
    const unary = UNARY.get(token.text);
    if (unary) return BigInt(unary(nesting.within(token, () => operand(live))));
    if (token.kind === 'word')
      return namesFail && live ? fail(token, `the macro ${quote(token.text)} is not defined`) : 0n;
    if (token.text !== '(')
      return integerOf(token.text) ?? fail(token, `expected an integer, but found ${quote(token.text)}`);
    const value = nesting.within(token, () => expression(1, live));
    return tokens[next++]?.text === ')' ? value : fail(token, 'this bracket is not closed');
  }

  function expression(least: number, live: boolean): bigint {
    let left = operand(live);
    for (;;) {
      const level = PRECEDENCE.get(tokens[next]?.text) ?? 0;
      if (level < least) return left;
      const operator = tokens[next++];
      const skips = operator.text === (left ? '||' : '&&');
      const right = expression(level + 1, live && !skips);
      if (live && !right && '/%'.includes(operator.text)) fail(operator, 'this divides by zero');
      left = BigInt.asIntN(64, BigInt(BINARY[operator.text](left, right)));
    }
  }

  const values = [expression(1, true)];
  while (next < tokens.length) values.push(expression(1, true));
  return values;
}
