import { demand, FIRST_CLASS_ARRAYS, LIMITS } from '../source/dialect.js';
import { fail, quote } from '../source/faults.js';
import type { Token } from '../source/lexer.js';
import type { Checker } from './checker.js';
import { coerce } from './constants.js';
import { readArraySuffix, readAssignment } from './expressions.js';
import { type Expression, type Statement, type Variable, variableOf } from './program.js';
import { isOfBlocks, precisionOf, type Qualifiers } from './qualifiers.js';
import { checkInvariant, checkStorage, storageOf } from './storage.js';
import { elementOf, holdsArray, holdsSampler, isSame, type Type } from './types.js';

const COLORS = /^gl_(Front|Back)?(Secondary)?Color$/;

/** The longest that each built-in array may be made. */
export const LONGEST: ReadonlyMap<string, number> = new Map([
  ['gl_TexCoord', LIMITS.TextureCoords],
  ['gl_ClipDistance', LIMITS.ClipDistances],
]);

/** Declares the variable `name`, whose brackets and first value come next. Gives what must run to set it up. */
export function readVariable(checker: Checker, qualifiers: Qualifiers, base: Type, name: Token): Statement[] {
  const { cursor, dialect } = checker;
  const { constant: isConstant, interpolation, invariant, location, layout } = qualifiers;
  const storage = storageOf(qualifiers, checker);
  let type = readArraySuffix(checker, base);
  if (!checker.inPrelude) checkStorage(storage, qualifiers, type, name, dialect);
  if (layout.some((each) => isOfBlocks(each) || name.text !== 'gl_FragCoord'))
    fail(name, `${quote(name.text)} cannot have this layout`);

  let value: Expression | undefined;
  if (cursor.accept('=')) {
    value = readAssignment(checker);
    if (
      type.kind === 'array' &&
      !type.length &&
      isSame(type.element, elementOf(value.type)) &&
      value.type.kind === 'array'
    )
      type = value.type;
    value = coerce(value, type, dialect, `the value of ${quote(name.text)}`);
    checkFirstValue(checker, storage, !!isConstant, value);
  } else if (isConstant) fail(name, `the constant ${quote(name.text)} needs a value`);
  if (type.kind === 'array' && !type.length && (dialect.es || value)) fail(name, `${quote(name.text)} needs a length`);

  const earlier = checker.scope.names.get(name.text);
  if (earlier?.kind === 'variable' && earlier.member === undefined && !value) {
    redeclare(checker, earlier.variable, qualifiers, type, name);
    return [];
  }
  const readOnly = isConstant || storage === 'uniform' || storage === 'in';
  const precision = precisionOf(checker, qualifiers, type);
  const variable = variableOf({
    name: name.text,
    at: name,
    storage,
    type,
    readOnly,
    isConstant,
    interpolation,
    invariant,
    location,
    precision,
  });
  if (storage !== 'local' || isConstant) variable.value = value;
  // GLSL 110 alone keeps the names of functions apart.
  if (dialect.version === 110 && earlier?.kind === 'function') checker.scope.names.delete(name.text);
  checker.declare(name, { kind: 'variable', variable });
  if (storage !== 'local') checker.globals.push(variable);
  if (isConstant || storage === 'uniform' || (storage !== 'local' && !value)) return [];
  if (storage !== 'local') checker.definition.globals.add(variable);
  return [{ kind: 'declare', variable, value }];
}

function checkFirstValue(
  { dialect }: Checker,
  storage: Variable['storage'],
  isConstant: boolean,
  value: Expression,
): void {
  const { at, type } = value;
  if (storage === 'in' || storage === 'out' || holdsSampler(type))
    fail(at, 'an input, an output or a sampler cannot be given a first value');
  if (storage === 'uniform') demand(dialect, [120, 0], at, 'a first value for a uniform');
  if (holdsArray(type)) demand(dialect, FIRST_CLASS_ARRAYS, at, 'a first value for an array');
  const mustBeConstant = isConstant || storage === 'uniform' || (storage === 'global' && dialect.es);
  if (mustBeConstant && value.kind !== 'constant') fail(at, 'this value must be a constant expression');
}

/** A second declaration can give an array its length, and some built-in variables their qualifiers. */
export function redeclare(checker: Checker, variable: Variable, qualifiers: Qualifiers, type: Type, name: Token): void {
  const { dialect } = checker;
  const refuse = (reason: string) => fail(name, `${quote(name.text)} ${reason}`);
  const before = variable.type;
  const isBuiltIn = name.text.startsWith('gl_');
  const storage = storageOf(qualifiers, checker);
  if (storage !== variable.storage)
    refuse(isBuiltIn ? 'cannot be declared with another storage' : 'is already declared');

  if (before.kind === 'array' && !before.length && type.kind === 'array' && isSame(before.element, type.element)) {
    if (type.length && [...variable.indices].some((index) => index >= type.length))
      refuse('has been used beyond this length');
    if (type.length > (LONGEST.get(name.text) ?? Infinity))
      refuse(`can have at most ${LONGEST.get(name.text)} elements`);
    variable.type = type;
  } else if (!isBuiltIn || !isSame(before, type) || dialect.es) refuse('is already declared');
  else if (name.text === 'gl_FragCoord') {
    demand(dialect, [150, 0, 'GL_ARB_fragment_coord_conventions'], name, 'declaring `gl_FragCoord`');
    const conventions = [...new Set(qualifiers.layout)].sort();
    if (!variable.conventions && variable.uses) refuse('is declared after it has been used');
    if (variable.conventions && `${variable.conventions}` !== `${conventions}`)
      refuse('is already declared with another layout');
    variable.conventions = conventions;
  } else if (COLORS.test(name.text) && dialect.version >= 130) variable.interpolation = qualifiers.interpolation;
  else if (!qualifiers.invariant) refuse('is already declared');
  variable.invariant ||= qualifiers.invariant;
}

/** Carries out `invariant name;`. */
export function makeInvariant(checker: Checker, name: Token): void {
  const meaning = checker.find(name.text);
  if (!checker.isGlobal || meaning?.kind !== 'variable')
    fail(name, 'only a global variable that is declared can be made invariant');
  checkInvariant(meaning.variable.storage, name, checker.dialect);
  if (meaning.variable.uses) fail(name, `${quote(name.text)} is made invariant after it has been used`);
  meaning.variable.invariant = true;
}
