import { typeOf } from '../link/stage.js';
import type { Clause, Expression, Fn, Loop, Statement } from '../semantics/program.js';
import { numeric } from '../semantics/types.js';
import { resultVariableOf, writeEffects, writeExpression } from './expressions.js';
import type { Writer } from './writer.js';

/** Writes statements of the function `fn`, or of none. */
export function writeStatements(statements: readonly Statement[], writer: Writer, fn?: Fn): void {
  for (const statement of statements) write(statement, writer, fn);
}

/** Leaves a function with no value of its own. */
export function writeBareReturn(writer: Writer, fn?: Fn): void {
  const hasValue = fn && fn.result.kind !== 'void' && !resultVariableOf(fn, writer);
  writer.line(hasValue ? `return ${writer.module.typeName(fn.result)}();` : 'return;');
}

function write(node: Statement, writer: Writer, fn?: Fn): void {
  const nested = (head: string, body: readonly Statement[]) =>
    writer.block(head, () => writeStatements(body, writer, fn));
  switch (node.kind) {
    case 'declare': {
      const { variable } = node;
      const value = node.value && writeExpression(node.value, writer);
      if (variable.storage === 'local' && !writer.knows(variable))
        writer.bind(variable, writer.scratch(typeOf(variable), value));
      else if (value) writer.line(`${writer.nameOf(variable)} = ${value};`);
      break;
    }
    case 'evaluate':
      writeEffects(node.value, writer);
      break;
    case 'block':
      // Every variable has a name of its own, so it needs no scope.
      writeStatements(node.body, writer, fn);
      break;
    case 'if':
      nested(`if ${writeExpression(node.condition, writer)}`, node.body);
      if (node.otherwise.length) nested('else', node.otherwise);
      break;
    case 'switch':
      selection(node.value, node.clauses, writer, fn);
      break;
    case 'loop':
      loop(node, writer, fn);
      break;
    case 'return': {
      const [value, through] = [node.value && writeExpression(node.value, writer), fn && resultVariableOf(fn, writer)];
      writer.line(through ? `${through} = ${value}; return;` : `return ${value ?? ''};`);
      break;
    }
    case 'discard':
      // WGSL goes on after it, for the sake of the neighbours' derivatives.
      writer.line('discard;');
      writeBareReturn(writer, fn);
      break;
    default:
      writer.line(`${node.kind};`);
  }
}

/** A loop that fits WGSL's `for` keeps that form, in which GLSL ES 1.00 can count it. */
function loop({ start, test, condition, step, body, testsLast }: Loop, writer: Writer, fn?: Fn): void {
  const [setup] = writer.capture(() => writeStatements(start, writer, fn));
  const [before, holds] = writer.capture(() => {
    writeStatements(test, writer, fn);
    return condition ? writeExpression(condition, writer) : 'true';
  });
  const [advance] = writer.capture(() => step && writeEffects(step, writer));
  const writeBody = () => writeStatements(body, writer, fn);
  const isOne = (statements: string) => !statements.includes('\n');
  if (!testsLast && !before && isOne(advance) && !advance.startsWith('let')) {
    if (!isOne(setup)) writer.lines(setup);
    writer.block(`for (${(isOne(setup) && setup) || ';'} ${holds}; ${advance.slice(0, -1)})`, writeBody);
    return;
  }
  writer.lines(setup);
  writer.block('loop', () => {
    if (!testsLast) writer.lines(before, `if !${holds} { break; }`);
    writer.block('if true', writeBody);
    writer.block('continuing', () => (testsLast ? writer.lines(before, `break if !${holds};`) : writer.lines(advance)));
  });
}

/** WGSL's cases do not fall through, so each clause runs if control came in at it or before it. */
function selection(value: Expression, clauses: readonly Clause[], writer: Writer, fn?: Fn): void {
  const selector = writer.named(writeExpression(value, writer));
  const otherwise = clauses.findIndex(({ labels }) => labels.includes('default'));
  const entry = writer.scratch(numeric('int'), `${otherwise < 0 ? clauses.length : otherwise}`);
  for (const [i, { labels, body }] of clauses.entries()) {
    for (const label of labels)
      if (label !== 'default') writer.line(`if ${selector} == ${writeExpression(label, writer)} { ${entry} = ${i}; }`);
    // A later clause sees what an earlier one declares.
    for (const each of body)
      if (each.kind === 'declare') writer.bind(each.variable, writer.scratch(typeOf(each.variable)));
  }
  writer.block('switch 0', () =>
    writer.block('default', () => {
      for (const [i, { body }] of clauses.entries())
        writer.block(`if ${entry} <= ${i}`, () => writeStatements(body, writer, fn));
    }),
  );
}
