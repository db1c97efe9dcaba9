// Interface blocks: uniform blocks, and blocks of inputs and outputs.
import { demand } from '../source/dialect.js';
import { fail, quote } from '../source/faults.js';
import type { Token } from '../source/lexer.js';
import type { Checker } from './checker.js';
import { readArraySuffix } from './expressions.js';
import { type Variable, variableOf } from './program.js';
import { allowOnly, BLOCKS, isOfBlocks, type Qualifiers, rowMajorOf } from './qualifiers.js';
import { limited, readMembers } from './specifiers.js';
import { checkStorage, isVarying, storageOf } from './storage.js';
import { holdsSampler, keyOf, structOf } from './types.js';
import { redeclare } from './variables.js';

/** Reads a block, from its name to its semicolon. */
export function readBlock(checker: Checker, outer: Qualifiers): void {
  const { cursor, dialect } = checker;
  const name = checker.name();
  const storage = storageOf(outer, checker);
  const isUniform = storage === 'uniform';
  demand(dialect, isUniform ? BLOCKS : [150, 0], name, 'this kind of block');
  if (!isUniform && (!isVarying(storage, dialect) || outer.storage === 'varying'))
    fail(name, 'a block must be `uniform`, or go between the stages');
  allowOnly(outer, 'a block', 'storage', ...(isUniform ? (['layout'] as const) : []));
  if (!outer.layout.every(isOfBlocks)) fail(name, 'a block cannot have this layout');
  if (name.text === 'gl_PerVertex' && storage === 'out') {
    redeclarePerVertex(checker, name);
    return;
  }
  checker.checkOwn(name);
  if (checker.globals.some((each) => each.block && each.name === name.text && each.storage === storage)) {
    fail(name, `the block ${quote(name.text)} is already declared`);
  }

  const names: Token[] = [];
  const members = readMembers(checker, (own, type, member) => {
    if (own.constant || (own.storage ?? storage) !== storage)
      fail(member, 'a member must have the storage of its block');
    if (own.layout.some((each) => !isUniform || !each.endsWith('_major')))
      fail(member, 'a member cannot have this layout');
    if (holdsSampler(type)) fail(member, 'a block cannot hold a sampler');
    checker.checkOwn(member);
    checkStorage(storage, own, type, member, dialect);
    names.push(member);
    return isUniform
      ? { rowMajor: rowMajorOf(own) ?? rowMajorOf(outer) ?? checker.rowMajor }
      : { interpolation: own.interpolation };
  });
  const instance = cursor.next.text === ';' ? undefined : checker.name();
  const struct = limited(structOf(name.text, members), name);
  const type = instance ? readArraySuffix(checker, struct) : struct;
  if (type.kind === 'array' && !type.length && isUniform) fail(name, 'an array of uniform blocks needs a length');
  cursor.expect(';');

  const variable = variableOf({
    name: name.text,
    at: name,
    storage,
    type,
    readOnly: storage !== 'out',
    block: instance ? 'named' : 'anonymous',
  });
  checker.globals.push(variable);
  if (instance) checker.declare(instance, { kind: 'variable', variable });
  else for (const [member, each] of names.entries()) checker.declare(each, { kind: 'variable', variable, member });
}

/** `out gl_PerVertex { ... };` lists the built-in outputs that a shader keeps. */
function redeclarePerVertex(checker: Checker, name: Token): void {
  const { names } = checker.scope;
  const outputs = checker.globals.filter((each) => each.storage === 'out' && each.name.startsWith('gl_'));
  const isTouched = (each: Variable) =>
    each.uses || each.interpolation || !names.has(each.name) || (each.type.kind === 'array' && each.type.length);
  if (outputs.some(isTouched))
    fail(name, '`gl_PerVertex` must be declared once, before any of its members is used or declared');
  const members = readMembers(checker, (own, type, member) => {
    const variable =
      outputs.find((each) => each.name === member.text) ??
      fail(member, `\`gl_PerVertex\` has no member ${quote(member.text)}`);
    if (keyOf(type) !== keyOf(variable.type) || own.count)
      redeclare(checker, variable, { ...own, storage: 'out' }, type, member);
    return {};
  });
  checker.cursor.expect(';');
  for (const each of outputs) if (!members.some((member) => member.name === each.name)) names.delete(each.name);
}
