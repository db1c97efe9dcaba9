import { demand, has, MODERN } from '../source/dialect.js';
import { fail, quote } from '../source/faults.js';
import type { Token } from '../source/lexer.js';
import type { Checker } from './checker.js';
import { coerce } from './constants.js';
import { isAtDeclaration, readDeclaration } from './declarations.js';
import { readAssignment, readExpression } from './expressions.js';
import { type Clause, type Expression, expressionOf, type Loop, type Statement } from './program.js';
import { readQualifiers } from './qualifiers.js';
import { readType } from './specifiers.js';
import { isIndex, isSame, numeric, type Type } from './types.js';
import { readVariable } from './variables.js';

/** Where a statement stands. */
export interface Surroundings {
  readonly checker: Checker;
  /** The function's result, and whether any `return` has been read. */
  readonly fn: { readonly result: Type; returns: boolean };
  readonly break?: boolean;
  readonly continue?: boolean;
}

/** Statements between braces, which declare their names in the present scope. */
export function readBraces(around: Surroundings): Statement[] {
  const { cursor } = around.checker;
  const body: Statement[] = [];
  cursor.expect('{');
  while (!cursor.accept('}')) for (const statement of readStatement(around)) body.push(statement);
  return body;
}

function readStatement(around: Surroundings): Statement[] {
  const { checker } = around;
  const { cursor, dialect } = checker;
  const at = cursor.next;
  return checker.nesting.within(at, () => {
    if (at.text === '{') return [{ kind: 'block', body: checker.scoped(() => readBraces(around)) }];
    if (cursor.accept('if')) return [readIf(around)];
    if (cursor.accept('switch')) return [readSwitch(around, at)];
    if (at.text === 'for' || at.text === 'while' || at.text === 'do') return [checker.scoped(() => readLoop(around))];
    if (cursor.accept('return')) return [readReturn(around, at)];
    if (at.text !== 'break' && at.text !== 'continue' && at.text !== 'discard') return readSimple(checker);
    if (at.text === 'discard' ? dialect.stage !== 'fragment' : !around[at.text]) {
      fail(at, `${quote(at.text)} belongs in ${at.text === 'discard' ? 'a fragment shader' : 'a loop'}`);
    }
    cursor.take();
    cursor.expect(';');
    return [{ kind: at.text }];
  });
}

/** A declaration, an expression or nothing, with its semicolon. */
function readSimple(checker: Checker): Statement[] {
  const { cursor } = checker;
  if (cursor.accept(';')) return [];
  if (isAtDeclaration(checker)) {
    const declared = readDeclaration(checker);
    return Array.isArray(declared) ? declared : fail(cursor.next, 'a function cannot be defined within another');
  }
  const value = readExpression(checker);
  cursor.expect(';');
  return [{ kind: 'evaluate', value }];
}

const asCondition = (checker: Checker, value: Expression) =>
  coerce(value, numeric('bool'), checker.dialect, 'a condition');

function readBracketed(checker: Checker): Expression {
  checker.cursor.expect('(');
  const value = readExpression(checker);
  checker.cursor.expect(')');
  return value;
}

function readIf(around: Surroundings): Statement {
  const { checker } = around;
  const branch = () => checker.scoped(() => readStatement(around));
  const condition = asCondition(checker, readBracketed(checker));
  const body = branch();
  return { kind: 'if', condition, body, otherwise: checker.cursor.accept('else') ? branch() : [] };
}

/** The condition of a `for` or a `while`, which may declare a variable. */
function readTest(checker: Checker): Pick<Loop, 'test' | 'condition'> {
  if (!isAtDeclaration(checker)) return { test: [], condition: asCondition(checker, readExpression(checker)) };
  const at = checker.cursor.next;
  const test = readVariable(checker, readQualifiers(checker), readType(checker), checker.name());
  const [declared] = test;
  if (declared?.kind !== 'declare' || !declared.value) fail(at, 'a variable in a condition needs a value');
  const { variable } = declared;
  return { test, condition: asCondition(checker, expressionOf({ kind: 'variable', variable }, variable.type, at)) };
}

function readLoop(outside: Surroundings): Loop {
  const { checker } = outside;
  const { cursor, dialect } = checker;
  const around = { ...outside, break: true, continue: true };
  const word = cursor.take().text;
  if (word === 'do') {
    const body = checker.scoped(() => readStatement(around));
    cursor.expect('while');
    const condition = asCondition(checker, readBracketed(checker));
    cursor.expect(';');
    return { kind: 'loop', start: [], test: [], condition, body, testsLast: true };
  }
  cursor.expect('(');
  const start = word === 'for' ? readSimple(checker) : [];
  const test = word === 'for' && cursor.next.text === ';' ? { test: [] } : readTest(checker);
  const step = word === 'for' && cursor.expect(';') && cursor.next.text !== ')' ? readExpression(checker) : undefined;
  cursor.expect(')');
  const sharesScope = cursor.next.text === '{' && has(dialect, [130, 100]);
  return { kind: 'loop', start, ...test, step, body: sharesScope ? readBraces(around) : readStatement(around) };
}

function readReturn({ checker, fn }: Surroundings, at: Token): Statement {
  const value = checker.cursor.next.text === ';' ? undefined : readExpression(checker);
  checker.cursor.expect(';');
  if (fn.result.kind === 'void' ? value : !value || !isSame(value.type, fn.result)) {
    fail(at, `this function returns ${fn.result.name}, but is given ${value?.type.name ?? 'nothing'}`);
  }
  fn.returns = true;
  return { kind: 'return', value };
}

function readSwitch(around: Surroundings, at: Token): Statement {
  const { checker } = around;
  const { cursor, dialect } = checker;
  demand(dialect, MODERN, at, '`switch`');
  const value = readBracketed(checker);
  if (!isIndex(value.type)) fail(value.at, `\`switch\` takes an integer, but is given ${value.type.name}`);
  const clauses: Clause[] = [];
  const seen = new Set<number | 'default'>();
  let afterLabel = false;
  cursor.expect('{');
  checker.scoped(() => {
    while (!cursor.accept('}')) {
      const word = cursor.accept('case') ?? cursor.accept('default');
      if (!word) {
        const clause = clauses.at(-1) ?? cursor.unexpected('`case` or `default`');
        for (const statement of readStatement({ ...around, break: true })) clause.body.push(statement);
      } else {
        const label = word.text === 'case' ? coerce(readAssignment(checker), value.type, dialect, 'a case') : 'default';
        const key =
          label === 'default'
            ? label
            : label.kind === 'constant'
              ? label.values[0]
              : fail(word, 'a case must be constant');
        if (seen.has(key)) fail(word, `the case ${key} is given twice`);
        seen.add(key);
        cursor.expect(':');
        if (!afterLabel) clauses.push({ labels: [], body: [] });
        clauses[clauses.length - 1].labels.push(label);
      }
      afterLabel = !!word;
    }
  });
  if (afterLabel) fail(at, 'the last case needs a statement');
  return { kind: 'switch', value, clauses };
}
