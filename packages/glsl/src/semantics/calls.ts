import { builtinsNamed } from '../library/functions.js';
import { fail, quote } from '../source/faults.js';
import type { Token } from '../source/lexer.js';
import type { Checker } from './checker.js';
import { coerce, constant, converts, signatureOf, valuesOf } from './constants.js';
import { markWritten } from './operators.js';
import { type Builtin, type Expression, expressionOf, type Fn, type Signature } from './program.js';
import { isSame } from './types.js';

/** Checks a call of one of the shader's functions, or of a built-in one. */
export function call(checker: Checker, name: Token, given: readonly Expression[]): Expression {
  const { dialect } = checker;
  const own = checker.functions.filter((fn) => fn.name === name.text);
  const isHidden = dialect.version !== 110 && checker.find(name.text)?.kind === 'variable';
  const candidates: (Fn | Builtin)[] = isHidden ? [] : [...own, ...builtinsNamed(name.text, dialect)];
  if (!candidates.length) fail(name, `there is no function ${quote(name.text)}`);

  const sameCount = candidates.filter(({ parameters }) => parameters.length === given.length);
  const isExact = ({ parameters }: Signature) => parameters.every(({ type }, i) => isSame(type, given[i].type));
  const fits = ({ parameters }: Signature) =>
    parameters.every(({ type, passing }, i) => {
      const [goesIn, comesOut] = [converts(given[i].type, type, dialect), converts(type, given[i].type, dialect)];
      return (passing === 'out' || goesIn) && (passing === 'in' || comesOut);
    });
  const fitting = sameCount.filter(fits);
  const fittingOwn = fitting.filter((each) => 'key' in each);
  const callee =
    sameCount.find(isExact) ?? fitting[0] ?? fail(name, `${quote(name.text)} does not take ${signatureOf(given)}`);
  if (!isExact(callee) && fittingOwn.length > 1)
    fail(name, `several forms of ${quote(name.text)} could take ${signatureOf(given)}`);

  const args = given.map((arg, i) => {
    const { type, passing } = callee.parameters[i];
    if (passing === 'in') return coerce(arg, type, dialect, 'an argument');
    markWritten(arg, dialect);
    return arg;
  });
  if ('key' in callee) {
    checker.definition.callees.add(callee);
    return expressionOf({ kind: 'call', callee }, callee.result, name, args);
  }
  const offset = args[1 + (callee.texture?.roles.indexOf('offset') ?? -1) || -1];
  if (offset && offset.kind !== 'constant') fail(offset.at, "a texture's offset must be constant");
  const values = valuesOf(args);
  if (values && callee.fold) return constant(callee.result, callee.fold(...values), name);
  return expressionOf({ kind: 'builtin', callee }, callee.result, name, args);
}
