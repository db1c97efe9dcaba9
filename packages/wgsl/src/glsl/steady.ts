// GLSL ES 1.00 wants loop bounds known at compilation, and indices made of such values and of loop counters.
import { contains, type Expression, type For, rootOf, type Variable } from '../semantics/program.js';
import { isIndex, scalarOf } from '../semantics/types.js';
import type { Writer } from './writer.js';

/** The built-in functions that never become a call of a helper. */
const FOLDED = ['abs', 'min', 'max', 'clamp', 'floor', 'ceil', 'select'];
const COMPARISONS = ['<', '>', '<=', '>=', '==', '!='];
/** The most nodes that an inlined `let` may have. */
const MAX_INLINED = 32;

/** Whether `test` holds for any part of `expression`, as it will be written. */
function reaches(expression: Expression, writer: Writer, test: (part: Expression) => boolean): boolean {
  return contains(expression, (part) => {
    const value = part.kind === 'variable' && writer.inlined.get(part.variable);
    return value ? reaches(value, writer, test) : test(part);
  });
}

function isMadeOf(expression: Expression, writer: Writer, allowed: (variable: Variable) => boolean): boolean {
  return !reaches(expression, writer, (part) => {
    if (part.type.kind !== 'numeric' || part.kind === 'call') return true;
    if (part.kind === 'variable') return !allowed(part.variable);
    if (part.kind === 'builtin') return !FOLDED.includes(part.name) || part.type.rows > 1;
    return part.kind === 'operator' && part.name === '%' && scalarOf(part.type) === 'f32';
  });
}

/** Whether `expression` is what GLSL ES 1.00 calls a constant-index-expression. */
export function isSteady(expression: Expression, writer: Writer): boolean {
  return isMadeOf(expression, writer, (variable) => variable.kind === 'override' || writer.counters.has(variable));
}

/** Whether a `let` is best replaced by its value: an integer that must stay steady, or a name for part of a uniform. */
export function shouldInline({ kind, type, value }: Variable, writer: Writer): boolean {
  let nodes = 0;
  if (kind !== 'let' || !value || reaches(value, writer, () => ++nodes > MAX_INLINED)) return false;
  if (type.kind === 'numeric') return isIndex(type) && isSteady(value, writer);
  const root = rootOf(value);
  const mayChange = (part: Expression) =>
    part.kind === 'call' ||
    (part.kind === 'variable' && !!part.variable.space && !part.variable.layout && !writer.counters.has(part.variable));
  return !!root && (!!root.layout || writer.inlined.has(root)) && !reaches(value, writer, mayChange);
}

/** The counter of `loop`, if it is of the one form that GLSL ES 1.00 allows. */
export function counterOf({ start, condition, step }: For, writer: Writer): Variable | undefined {
  if (start?.kind !== 'declare' || condition?.kind !== 'operator' || step?.kind !== 'assign') return undefined;
  const counter = start.variable;
  const isCounter = (part: Expression) => part.kind === 'variable' && part.variable === counter;
  const isFixed = (part: Expression) => isMadeOf(part, writer, (variable) => variable.kind === 'override');
  const applies = (part: Expression, operators: string[]) =>
    part.kind === 'operator' &&
    operators.includes(part.name) &&
    isCounter(part.args[0]) &&
    !!part.args[1] &&
    isFixed(part.args[1]);
  const isAllowed =
    ['i32', 'u32', 'f32'].includes(counter.type.name) &&
    counter.writes === 1 &&
    (!counter.value || isFixed(counter.value)) &&
    applies(condition, COMPARISONS) &&
    isCounter(step.target) &&
    applies(step.value, ['+', '-']);
  return isAllowed ? counter : undefined;
}
