// A compiler that takes the liberties of fast math in the most harmful way: it multiplies sums out, and then adds all
// that is positive before it subtracts anything.
import { translate } from '../../../wgsl/src/glsl/module.js';
import { checkModule } from '../../../wgsl/src/semantics/module.js';
import { contains } from '../../../wgsl/src/semantics/program.js';
import { parseModule } from '../../../wgsl/src/syntax/module.js';

const isFloat = ({ type }) => type.scalar === 'f32' && type.columns === 1;
const isSum = (node) => node.kind === 'operator' && '+-'.includes(node.name) && node.args.length === 2 && isFloat(node);
const mayChange = (node) => node.kind === 'call' || ['var', 'inout', 'private'].includes(node.variable?.kind);

/** What a `let` stands for, where that can be computed again later. */
function seenThrough(node) {
  const value = node.kind === 'variable' && node.variable.kind === 'let' && node.variable.value;
  return value && !contains(value, mayChange) ? seenThrough(value) : node;
}

/** The terms of an expression, each with its sign. */
function termsOf(given, sign = 1) {
  const node = seenThrough(given);
  if (isSum(node)) return [...termsOf(node.args[0], sign), ...termsOf(node.args[1], node.name === '-' ? -sign : sign)];
  if (['*', '/', 'dot'].includes(node.name) && isFloat(node)) {
    const terms = termsOf(node.args[0], sign);
    if (terms.length > 1 && terms.every(([term]) => term.type.name === node.args[0].type.name)) {
      const other = reordered(node.args[1]);
      return terms.map(([term, each]) => [{ ...node, args: [term, other] }, each]);
    }
  }
  return [['args' in given ? { ...given, args: given.args.map(reordered) } : given, sign]];
}

function reordered(node) {
  const [[first], ...rest] = termsOf(node).sort((a, b) => b[1] - a[1]);
  const add = (sum, [term, sign]) => ({ ...node, kind: 'operator', name: sign > 0 ? '+' : '-', args: [sum, term] });
  return rest.reduce(add, first);
}

function spoil(node, seen) {
  if (typeof node !== 'object' || !node || seen.has(node)) return;
  seen.add(node);
  for (const each of Object.values(node)) spoil(each, seen);
  for (const key of ['value', 'condition']) if (node[key]?.type) node[key] = reordered(node[key]);
}

/** `shader`, with its GLSL as that compiler would run it. */
export function withFastMath(shader) {
  const program = checkModule(parseModule(shader.wgsl));
  // The GLSL knows an entry by its number, and a built-in shader's WGSL has them in another order.
  const numberOf = (entry) => shader.entries.findIndex(({ name }) => name === entry.fn.name);
  program.entries.sort((a, b) => numberOf(a) - numberOf(b));
  spoil(program.entries, new Set());
  return { ...shader, glsl: translate(program).glsl };
}
