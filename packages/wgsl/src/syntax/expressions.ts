import type { Cursor } from './cursor.js';
import { fail, quote } from './source.js';
import type { Attribute, Expression, Name } from './tree.js';

const TEMPLATED = /^(vec[234]|mat[234]x[234]|array|ptr|atomic|bitcast|texture_(\dd|cube|multisampled|storage)\w*)$/;
const UNARY = ['-', '!', '~', '*', '&'];
const PRODUCT = ['*', '/', '%'];
const SUM = ['+', '-'];
const SHIFT = ['<<', '>>'];
const COMPARISON = ['<', '>', '<=', '>=', '==', '!='];
const BITWISE = ['&', '|', '^'];
const LOGICAL = ['&&', '||'];
const BINARY = [PRODUCT, SUM, SHIFT, COMPARISON, BITWISE, LOGICAL].flat();

type Operand = (cursor: Cursor) => Expression;

/** An expression. WGSL ranks fewer operators than C does, and wants brackets between the others. */
export function parseExpression(cursor: Cursor): Expression {
  const first = parseUnary(cursor);
  let result: Expression;
  if (BITWISE.includes(cursor.next.text)) {
    result = chain(cursor, first, [cursor.next.text], parseUnary);
  } else {
    result = comparison(cursor, first);
    if (LOGICAL.includes(cursor.next.text)) result = chain(cursor, result, [cursor.next.text], comparison);
  }
  if (BINARY.includes(cursor.next.text)) {
    fail(cursor.next, `WGSL does not rank ${quote(cursor.next.text)} against the operator before it; add brackets`);
  }
  return result;
}

/** An operand with its prefixes and postfixes. */
export function parseUnary(cursor: Cursor): Expression {
  return cursor.nesting.within(cursor.next, () =>
    UNARY.includes(cursor.next.text)
      ? { kind: 'unary', at: cursor.take(), operand: parseUnary(cursor) }
      : postfixes(cursor, primary(cursor)),
  );
}

/** A name with its template arguments. */
export function parseName(cursor: Cursor): Name {
  const at = cursor.name();
  const template = TEMPLATED.test(at.text) && cursor.accept('<') ? cursor.list('>', () => sum(cursor)) : [];
  return { kind: 'name', at, template };
}

/** Any number of attributes. */
export function parseAttributes(cursor: Cursor): Attribute[] {
  const attributes: Attribute[] = [];
  while (cursor.accept('@')) {
    const at = cursor.take();
    const args = cursor.accept('(') ? cursor.list(')', () => parseExpression(cursor)) : [];
    // Diagnostics only steer WebGPU's compiler, which reads the original text.
    if (at.text !== 'diagnostic') attributes.push({ at, args });
  }
  return attributes;
}

function chain(cursor: Cursor, first: Expression, operators: string[], operand: Operand, most = Infinity): Expression {
  let left = first;
  for (let count = 0; count < most && operators.includes(cursor.next.text); count++) {
    left = { kind: 'binary', left, at: cursor.take(), right: operand(cursor) };
  }
  return left;
}

function product(cursor: Cursor, first = parseUnary(cursor)): Expression {
  return chain(cursor, first, PRODUCT, parseUnary);
}

function sum(cursor: Cursor, first = parseUnary(cursor)): Expression {
  return chain(cursor, product(cursor, first), SUM, product);
}

function shift(cursor: Cursor, first = parseUnary(cursor)): Expression {
  return SHIFT.includes(cursor.next.text) ? chain(cursor, first, SHIFT, parseUnary, 1) : sum(cursor, first);
}

function comparison(cursor: Cursor, first = parseUnary(cursor)): Expression {
  return chain(cursor, shift(cursor, first), COMPARISON, shift, 1);
}

function primary(cursor: Cursor): Expression {
  const { kind, text } = cursor.next;
  if (kind === 'number' || text === 'true' || text === 'false') return { kind: 'literal', at: cursor.take() };
  if (cursor.accept('(')) {
    const inner = parseExpression(cursor);
    cursor.expect(')');
    return inner;
  }
  if (kind !== 'word') cursor.unexpected('an expression');
  const callee = parseName(cursor);
  if (!cursor.accept('(')) return callee;
  return { kind: 'call', at: callee.at, callee, args: cursor.list(')', () => parseExpression(cursor)) };
}

function postfixes(cursor: Cursor, first: Expression): Expression {
  for (let base = first; ; ) {
    if (cursor.accept('.')) {
      base = { kind: 'member', at: cursor.name(), base };
    } else if (cursor.next.text === '[') {
      base = { kind: 'index', at: cursor.take(), base, index: parseExpression(cursor) };
      cursor.expect(']');
    } else {
      return base;
    }
  }
}
