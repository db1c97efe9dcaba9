import { demand, FIRST_CLASS_ARRAYS, has } from '../source/dialect.js';
import { fail, quote } from '../source/faults.js';
import type { Token } from '../source/lexer.js';
import { PRECEDENCE } from '../source/precedence.js';
import { call } from './calls.js';
import type { Checker } from './checker.js';
import { construct, partOf, select, subscript } from './composites.js';
import { constant, literal } from './constants.js';
import { assign, binary, conditional, step, unary } from './operators.js';
import { type Expression, expressionOf } from './program.js';
import { arrayOf, componentsOf, isIndex, numeric, type Type } from './types.js';

/** The most scalars in one variable: as many as fill the largest portable uniform buffer. */
export const MAX_COMPONENTS = 16_384;

const ASSIGNMENT = /^([-+*/%&|^]|<<|>>)?=$/;

/** An expression, commas included. */
export function readExpression(checker: Checker): Expression {
  const parts = checker.cursor.list(() => readAssignment(checker));
  const last = parts[parts.length - 1];
  const folds = !has(checker.dialect, [0, 300]) && parts.every(({ kind }) => kind === 'constant');
  return parts.length === 1 || folds ? last : expressionOf({ kind: 'sequence' }, last.type, last.at, parts);
}

/** An expression with no comma outside brackets. */
export function readAssignment(checker: Checker): Expression {
  const { cursor, dialect } = checker;
  return checker.nesting.within(cursor.next, () => {
    const left = readBinary(checker, 1);
    const at = cursor.next;
    if (cursor.accept('?')) {
      const yes = readExpression(checker);
      cursor.expect(':');
      return conditional(left, yes, readAssignment(checker), at, dialect);
    }
    const match = ASSIGNMENT.exec(at.text);
    if (!match) return left;
    cursor.take();
    return assign(match[1], left, readAssignment(checker), at, dialect);
  });
}

/** `type`, or an array of it if brackets come next. */
export function readArraySuffix(checker: Checker, type: Type): Type {
  const { cursor } = checker;
  const at = cursor.accept('[');
  if (!at) return type;
  let length = 0;
  if (cursor.next.text !== ']') {
    const size = readAssignment(checker);
    if (size.kind !== 'constant' || !isIndex(size.type) || size.values[0] < 1)
      fail(size.at, "an array's length must be a constant integer above 0");
    [length] = size.values;
  }
  cursor.expect(']');
  if (type.kind === 'array' || cursor.next.text === '[') fail(at, 'GLSL has no arrays of arrays');
  if (type.kind === 'void') fail(at, 'an array cannot hold void');
  if (length * componentsOf(type) > MAX_COMPONENTS) fail(at, `this array holds more than ${MAX_COMPONENTS} numbers`);
  return arrayOf(type, length);
}

function readBinary(checker: Checker, least: number): Expression {
  const { cursor } = checker;
  let left = readUnary(checker);
  for (;;) {
    const level = PRECEDENCE.get(cursor.next.text) ?? 0;
    if (level < least) return left;
    const at = cursor.take();
    left = binary(at.text, left, readBinary(checker, level + 1), at, checker.dialect);
  }
}

function readUnary(checker: Checker): Expression {
  const { cursor, dialect } = checker;
  if (!['+', '-', '!', '~', '++', '--'].includes(cursor.next.text)) return readPostfixes(checker, readPrimary(checker));
  const at = cursor.take();
  const operand = checker.nesting.within(at, () => readUnary(checker));
  return at.text.length > 1 ? step(at.text, operand, false, at, dialect) : unary(at.text, operand, at, dialect);
}

function readPostfixes(checker: Checker, first: Expression): Expression {
  const { cursor, dialect } = checker;
  for (let base = first; ; ) {
    const at = cursor.next;
    if (cursor.accept('[')) {
      base = subscript(base, readExpression(checker), at, dialect);
      cursor.expect(']');
    } else if (cursor.accept('++') || cursor.accept('--')) base = step(at.text, base, true, at, dialect);
    else if (!cursor.accept('.')) return base;
    else {
      const name = checker.name();
      base = cursor.next.text === '(' ? lengthOf(checker, base, name) : select(base, name);
    }
  }
}

function lengthOf(checker: Checker, base: Expression, name: Token): Expression {
  const { type } = base;
  demand(checker.dialect, FIRST_CLASS_ARRAYS, name, 'methods');
  if (readArguments(checker).length || name.text !== 'length' || type.kind !== 'array' || !type.length) {
    fail(name, 'the only method is `length()`, of an array that has one');
  }
  const length = constant(numeric('int'), [type.length], name);
  return base.hasEffects ? expressionOf({ kind: 'sequence' }, length.type, name, [base, length]) : length;
}

function readArguments(checker: Checker): Expression[] {
  const { cursor } = checker;
  cursor.expect('(');
  if (cursor.ahead(1).text === ')') cursor.accept('void');
  const args = cursor.next.text === ')' ? [] : cursor.list(() => readAssignment(checker));
  cursor.expect(')');
  return args;
}

function readPrimary(checker: Checker): Expression {
  const { cursor, dialect } = checker;
  const at = cursor.next;
  if (at.kind === 'number') return literal(cursor.take(), dialect);
  if (cursor.accept('true') || cursor.accept('false')) return constant(numeric('bool'), [+(at.text === 'true')], at);
  if (cursor.accept('(')) {
    const inner = readExpression(checker);
    cursor.expect(')');
    return inner;
  }
  if (at.kind !== 'word') cursor.unexpected('an expression');
  const type = checker.typeNamed(at);
  if (type) {
    cursor.take();
    return construct(readArraySuffix(checker, type), readArguments(checker), at, dialect);
  }
  const name = checker.name();
  if (cursor.next.text !== '(') return reference(checker, name);
  const args = readArguments(checker);
  if (name.text !== 'ftransform' || args.length || checker.find(name.text) || !checker.find('gl_Vertex'))
    return call(checker, name, args);
  const [matrix, vertex] = ['gl_ModelViewProjectionMatrix', 'gl_Vertex'].map((text) =>
    reference(checker, { ...name, text }),
  );
  return binary('*', matrix, vertex, name, dialect);
}

function reference(checker: Checker, name: Token): Expression {
  const meaning = checker.find(name.text);
  if (meaning?.kind !== 'variable')
    return fail(name, `${quote(name.text)} ${meaning ? 'is not a variable' : 'is not declared'}`);
  const { variable, member } = meaning;
  if (variable.isConstant && variable.value) {
    checker.spend(componentsOf(variable.type), name);
    return { ...variable.value, at: name };
  }
  variable.uses++;
  if (variable.storage !== 'local') checker.definition.globals.add(variable);
  const whole = expressionOf({ kind: 'variable', variable }, variable.type, name);
  return member === undefined ? whole : partOf(whole, member, name);
}
