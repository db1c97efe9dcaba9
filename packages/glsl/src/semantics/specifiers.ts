// The types that declarations spell.
import { demand } from '../source/dialect.js';
import { fail, quote } from '../source/faults.js';
import type { Token } from '../source/lexer.js';
import type { Checker } from './checker.js';
import { MAX_COMPONENTS, readArraySuffix } from './expressions.js';
import { allowOnly, precisionOf, type Qualifiers, readQualifiers } from './qualifiers.js';
import { type Member, type Struct, structOf, type Type } from './types.js';

/** How deep structs may lie within one another. */
const MAX_STRUCT_DEPTH = 16;

/** A type's name or a struct's definition, with any brackets. */
export function readType(checker: Checker): Type {
  const { cursor } = checker;
  const at = cursor.next;
  const named = checker.typeNamed(at);
  if (!named && at.text !== 'struct')
    fail(at, at.kind === 'word' ? `${quote(at.text)} is no type` : `expected a type, but found ${quote(at.text)}`);
  cursor.take();
  const type = named ?? checker.nesting.within(at, () => readStruct(checker, at));
  if (cursor.next.text === '[') demand(checker.dialect, [120, 100], cursor.next, 'brackets after a type');
  return readArraySuffix(checker, type);
}

function readStruct(checker: Checker, at: Token): Struct {
  const name = checker.cursor.next.text === '{' ? undefined : checker.name();
  const members = readMembers(checker, (qualifiers) => {
    allowOnly(qualifiers, 'a member of a struct', 'precision');
    return {};
  });
  const type = limited(structOf(name?.text ?? 'struct', members), at);
  if (name) checker.declare(name, { kind: 'type', type });
  return type;
}

/** Refuses a struct that is too large or too deep. */
export function limited(type: Struct, at: Token): Struct {
  if (type.components > MAX_COMPONENTS) fail(at, `${quote(type.name)} holds more than ${MAX_COMPONENTS} numbers`);
  if (type.depth > MAX_STRUCT_DEPTH) fail(at, `structs nest more than ${MAX_STRUCT_DEPTH} deep`);
  return type;
}

/** The members between braces. `qualify` checks the qualifiers of each, and gives what is kept of them. */
export function readMembers(
  checker: Checker,
  qualify: (qualifiers: Qualifiers, type: Type, name: Token) => Omit<Member, 'name' | 'type'>,
): Member[] {
  const { cursor, dialect } = checker;
  const members = new Map<string, Member>();
  cursor.expect('{');
  do {
    const qualifiers = readQualifiers(checker);
    if (cursor.next.text === 'struct' && dialect.version !== 110)
      fail(cursor.next, 'a struct cannot be defined within another');
    const base = readType(checker);
    precisionOf(checker, qualifiers, base);
    cursor.list(() => {
      const name = checker.name();
      const type = readArraySuffix(checker, base);
      if (type.kind === 'void') fail(name, 'a member cannot be void');
      if (type.kind === 'array' && !type.length && !name.text.startsWith('gl_'))
        fail(name, `${quote(name.text)} needs a length`);
      if (members.has(name.text)) fail(name, `${quote(name.text)} is already a member`);
      members.set(name.text, { name: name.text, type, ...qualify(qualifiers, type, name) });
    });
    cursor.expect(';');
  } while (!cursor.accept('}'));
  return [...members.values()];
}
