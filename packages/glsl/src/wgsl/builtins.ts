import { minorOf } from '../library/algebra.js';
import { type Numeric, numeric } from '../semantics/types.js';
import { columnOf, matrixOf, numericName, times } from './names.js';
import { eachColumn, type Operand, spread } from './operators.js';
import type { Writer } from './writer.js';

/** Each as an expression of `a`, `b` and `c`, which are spread to the size of the result, whose type is `T`. */
const FORMULAS: Readonly<Record<string, string>> = {
  inversesqrt: 'inverseSqrt(a)',
  roundEven: 'round(a)',
  mod: '(a - b * floor(a / b))',
  // WGSL's own refuse constant limits in the wrong order.
  clamp: 'min(max(a, b), c)',
  // The device's y runs down.
  dFdx: 'dpdx(a)',
  dFdy: '(-dpdy(a))',
  lessThan: '(a < b)',
  lessThanEqual: '(a <= b)',
  greaterThan: '(a > b)',
  greaterThanEqual: '(a >= b)',
  equal: '(a == b)',
  notEqual: '(a != b)',
  not: '(!a)',
  floatBitsToInt: 'bitcast<T>(a)',
  floatBitsToUint: 'bitcast<T>(a)',
  intBitsToFloat: 'bitcast<T>(a)',
  uintBitsToFloat: 'bitcast<T>(a)',
  ...Object.fromEntries(['min', 'max', 'step'].map((name) => [name, `${name}(a, b)`])),
};

/** What WGSL has for vectors only. */
const FOR_SCALARS: Readonly<Record<string, string>> = {
  dot: '(a * b)',
  normalize: 'sign(a)',
  faceforward: 'select(-a, a, b * c < 0f)',
  reflect: '(a - 2f * b * a * b)',
  refract: 'refract(vec2f(a, 0f), vec2f(b, 0f), c).x',
};

const OTHERS: Readonly<Record<string, string>> = {
  faceforward: 'faceForward(a, b, c)',
  packSnorm4x8:
    'dot(vec4u(vec4i(round(127f * clamp(a, vec4f(-1f), vec4f(1f))))) & vec4u(255u), vec4u(1u, 256u, 65536u, 16777216u))',
  unpackSnorm4x8: 'max(vec4f(vec4i(vec4u(a) << vec4u(24u, 16u, 8u, 0u)) >> vec4u(24u)) / 127f, vec4f(-1f))',
};

function filled(formula: string, args: readonly string[], result: Numeric, writer: Writer): string {
  const values = args.map((arg, i) =>
    formula.split(new RegExp(`\\b${'abc'[i]}\\b`)).length > 2 ? writer.settled(arg) : arg,
  );
  return formula.replace(/\b[abcT]\b/g, (letter) => values['abc'.indexOf(letter)] ?? numericName(result));
}

/** Writes a call of a built-in function that takes only numbers, and passes none out. */
export function writeBuiltin(name: string, given: readonly Operand[], result: Numeric, writer: Writer): string {
  const first = given[0].type as Numeric;
  const texts = given.map(({ text }) => text);
  const spreadOut = () => given.map((arg) => spread(arg, result.rows));
  if (FORMULAS[name]) return filled(FORMULAS[name], spreadOut(), result, writer);
  const formula = (first.rows === 1 && FOR_SCALARS[name]) || OTHERS[name];
  if (formula) return filled(formula, texts, result, writer);
  const [, direction, kind, shape] = /^(pack|unpack)(Unorm|Snorm|Half)(\w+)$/.exec(name) ?? [];
  if (direction) return `${direction}${shape}${kind === 'Half' ? 'float' : kind.toLowerCase()}(${texts})`;
  if (name.startsWith('noise')) return `${numericName(result)}()`;

  switch (name) {
    case 'atan':
      return `atan${given.length > 1 ? 2 : ''}(${texts})`;
    case 'mix':
      return `${(given[2].type as Numeric).scalar === 'bool' ? 'select' : 'mix'}(${texts})`;
    case 'smoothstep': {
      const [low, high, x] = spreadOut().map((text) => writer.named(text));
      return filled('(a * a * (3f - 2f * a))', [`saturate((${x} - ${low}) / (${high} - ${low}))`], result, writer);
    }
    case 'isnan':
    case 'isinf': {
      // By the bits, because a compiler may assume that every float is finite.
      const bits = numericName(numeric('uint', result.rows));
      return `((bitcast<${bits}>(${texts}) & ${bits}(0x7fffffffu)) ${name === 'isnan' ? '>' : '=='} ${bits}(0x7f800000u))`;
    }
    case 'matrixCompMult':
      return eachColumn('*', given[0], given[1], result, writer);
    case 'outerProduct': {
      const [column, row] = texts.map((text) => writer.settled(text));
      return matrixOf(result, (i) => `(${column} * ${row}.${'xyzw'[i]})`);
    }
    case 'inverse':
      return `${inverseFor(result, writer)}(${texts})`;
    default:
      return `${name}(${texts})`;
  }
}

function determinantOf(matrix: readonly string[]): string {
  if (matrix.length === 1) return matrix[0];
  const terms = times(
    Math.sqrt(matrix.length),
    (row) => `${row % 2 ? '-' : row ? '+' : ''} ${matrix[row]} * ${determinantOf(minorOf(matrix, 0, row))}`,
  );
  return `(${terms.join(' ')})`;
}

function inverseFor(type: Numeric, { module }: Writer): string {
  const { rows } = type;
  const entries = times(rows * rows, (i) => `${columnOf('m', type, Math.floor(i / rows))}[${i % rows}]`);
  const cofactor = (column: number, row: number) =>
    `${(column + row) % 2 ? '-' : ''}${determinantOf(minorOf(entries, row, column))}`;
  const adjugate = matrixOf(type, (column) => `vec${rows}f(${times(rows, (row) => cofactor(column, row))})`);
  const matrix = numericName(type);
  return module.declared(
    `inverse ${rows}`,
    'inverse',
    (name) => `fn ${name}(m: ${matrix}) -> ${matrix} { return ${adjugate} * (1f / determinant(m)); }`,
  );
}
