import { demand } from '../source/dialect.js';
import { fail } from '../source/faults.js';
import { readBlock } from './blocks.js';
import type { Checker } from './checker.js';
import type { Statement } from './program.js';
import { type Prototype, readPrototype } from './prototypes.js';
import {
  allowOnly,
  BLOCKS,
  isAtQualifier,
  isOfBlocks,
  precisionKeyOf,
  precisionOf,
  readQualifiers,
  rowMajorOf,
} from './qualifiers.js';
import { readType } from './specifiers.js';
import { makeInvariant, readVariable } from './variables.js';

/** Whether a declaration comes next. A type that is followed by a round bracket is a constructor. */
export function isAtDeclaration(checker: Checker): boolean {
  const { cursor } = checker;
  if (isAtQualifier(checker) || checker.isAt('struct') || checker.isAt('precision')) return true;
  if (!checker.typeNamed(cursor.next)) return false;
  let ahead = 1;
  for (let depth = 0; cursor.ahead(ahead).kind !== 'end' && (depth || cursor.ahead(ahead).text === '['); ahead++) {
    depth += +(cursor.ahead(ahead).text === '[') - +(cursor.ahead(ahead).text === ']');
  }
  return cursor.ahead(ahead).text !== '(';
}

/** Reads a declaration. Gives what must run to set it up or, if a function's body comes next, its prototype. */
export function readDeclaration(checker: Checker): Statement[] | Prototype {
  const { cursor } = checker;
  if (checker.isAt('precision')) return readDefaultPrecision(checker);
  const qualifiers = readQualifiers(checker);
  const isNoType = cursor.next.text !== 'struct' && !checker.typeNamed(cursor.next);
  if (qualifiers.storage && isNoType && cursor.ahead(1).text === '{') {
    readBlock(checker, qualifiers);
    return [];
  }

  let statements: Statement[] = [];
  if (qualifiers.storage === 'uniform' && cursor.next.text === ';') {
    demand(checker.dialect, BLOCKS, qualifiers.at, 'a default layout');
    allowOnly(qualifiers, 'a default layout', 'storage', 'layout');
    if (!checker.isGlobal || !qualifiers.layout.every(isOfBlocks))
      fail(qualifiers.at, 'this layout does not belong here');
    checker.rowMajor = rowMajorOf(qualifiers) ?? checker.rowMajor;
  } else if (qualifiers.invariant && qualifiers.count === 1 && isNoType)
    cursor.list(() => makeInvariant(checker, checker.name()));
  else {
    const type = readType(checker);
    if (cursor.ahead(1).text === '(' && cursor.next.kind === 'word') {
      const prototype = readPrototype(checker, qualifiers, type, checker.name());
      if (cursor.next.text === '{') return prototype;
    } else if (cursor.next.text !== ';')
      statements = cursor.list(() => readVariable(checker, qualifiers, type, checker.name())).flat();
    else if (qualifiers.precision) precisionOf(checker, qualifiers, type);
  }
  cursor.expect(';');
  return statements;
}

function readDefaultPrecision(checker: Checker): Statement[] {
  const at = checker.cursor.take();
  const { precision, count } = readQualifiers(checker);
  const type = readType(checker);
  if (!precision || count > 1 || precisionKeyOf(type) !== type.name)
    fail(at, '`precision` takes a precision, and then float, int or a sampler');
  checker.scope.precisions.set(type.name, precision);
  checker.cursor.expect(';');
  return [];
}
