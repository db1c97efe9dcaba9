import { builtinsNamed } from '../library/functions.js';
import { demand, FIRST_CLASS_ARRAYS } from '../source/dialect.js';
import { fail, quote } from '../source/faults.js';
import type { Token } from '../source/lexer.js';
import type { Checker } from './checker.js';
import { readArraySuffix } from './expressions.js';
import type { Fn, Passing, Signature } from './program.js';
import { allowOnly, precisionOf, type Qualifiers, readQualifiers } from './qualifiers.js';
import { readType } from './specifiers.js';
import { holdsArray, holdsSampler, isSame, keyOf, type Type } from './types.js';

/** A parameter as one declaration spells it. */
export interface Parameter {
  readonly name?: Token;
  readonly type: Type;
  readonly passing: Passing;
  readonly readOnly: boolean;
}

/** A function, with the parameters of the declaration that has just been read. */
export interface Prototype {
  readonly fn: Fn;
  readonly parameters: readonly Parameter[];
}

const MAX_FUNCTIONS = 4096;

const signatureKeyOf = ({ name, parameters }: Signature) => `${name}(${parameters.map(({ type }) => keyOf(type))})`;

/** Declares the function `name`, whose parameters come next. */
export function readPrototype(checker: Checker, qualifiers: Qualifiers, result: Type, name: Token): Prototype {
  const { cursor, dialect } = checker;
  const refuse = (reason: string) => fail(name, `${quote(name.text)} ${reason}`);
  if (!checker.isGlobal && dialect.version !== 110) refuse('is declared within a function');
  allowOnly(qualifiers, "a function's result", 'precision');
  precisionOf(checker, qualifiers, result);
  if (dialect.es ? holdsArray(result) : result.kind === 'array')
    demand(dialect, FIRST_CLASS_ARRAYS, name, 'returning an array');
  if (holdsSampler(result) || (result.kind === 'array' && !result.length)) refuse(`cannot return ${result.name}`);

  cursor.expect('(');
  if (cursor.ahead(1).text === ')') cursor.accept('void');
  const parameters = cursor.next.text === ')' ? [] : cursor.list(() => readParameter(checker));
  cursor.expect(')');
  if (name.text === 'main' && (parameters.length || result.kind !== 'void'))
    refuse('must take nothing and return void');

  const signature = { name: name.text, parameters, result };
  const key = signatureKeyOf(signature);
  const clashes = (builtin: Signature) => dialect.version === 300 || signatureKeyOf(builtin) === key;
  if (dialect.es && builtinsNamed(name.text, dialect).some(clashes)) refuse('is a built-in function');
  const earlier = checker.functions.find((each) => each.key === key);
  if (earlier) {
    const differs = ({ passing, readOnly }: Parameter, i: number) =>
      passing !== earlier.parameters[i].passing || readOnly !== (earlier.parameters[i] as Parameter).readOnly;
    if (!isSame(earlier.result, result) || parameters.some(differs))
      refuse('is already declared with another result or other qualifiers');
    if (dialect.version === 100 && !earlier.definition && cursor.next.text === ';') refuse('is already declared');
    return { fn: earlier, parameters };
  }
  const meaning = checker.scope.names.get(name.text);
  // GLSL 110 alone keeps the names of variables apart.
  const isApart = dialect.version === 110 && meaning?.kind === 'variable';
  if (meaning?.kind !== 'function' && !isApart) checker.declare(name, { kind: 'function' });
  const fn: Fn = { ...signature, at: name, key };
  if (checker.functions.push(fn) > MAX_FUNCTIONS) fail(name, `a shader can have at most ${MAX_FUNCTIONS} functions`);
  return { fn, parameters };
}

function readParameter(checker: Checker): Parameter {
  const qualifiers = readQualifiers(checker);
  const { at, storage: passing = 'in', constant: readOnly = false } = qualifiers;
  allowOnly(qualifiers, 'a parameter', 'constant', 'storage', 'precision');
  if (passing !== 'in' && (readOnly || (passing !== 'out' && passing !== 'inout')))
    fail(at, `this parameter cannot be ${quote(passing)}`);
  const base = readType(checker);
  const name = checker.cursor.next.kind === 'word' ? checker.name() : undefined;
  const type = readArraySuffix(checker, base);
  precisionOf(checker, qualifiers, type);
  if (type.kind === 'void' || (type.kind === 'array' && !type.length)) fail(at, `a parameter cannot be ${type.name}`);
  if (passing !== 'in' && holdsSampler(type)) fail(at, 'a sampler can only be passed in');
  if (passing !== 'in' && type.kind === 'array') demand(checker.dialect, [120, 100], at, 'passing an array out');
  return { name, type, passing: passing as Passing, readOnly };
}
