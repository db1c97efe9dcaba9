import { isProduct } from '../semantics/operators.js';
import { isSimple, partCountOf, partTypeOf } from '../semantics/parts.js';
import { type Numeric, numeric, type Type } from '../semantics/types.js';
import { columnOf, matrixOf, numericName, resized, sideOf, times } from './names.js';
import type { Writer } from './writer.js';

/** An operand, as WGSL. */
export interface Operand {
  readonly text: string;
  readonly type: Type;
  readonly isConstant?: boolean;
}

/** A scalar as a vector of `rows`. A vector stays as it is. */
export function spread({ text, type }: Operand, rows: number): string {
  const { scalar, rows: own } = type as Numeric;
  return own === rows ? text : `${numericName(numeric(scalar, rows))}(${text})`;
}

/** Writes an operator before its operand. */
export function writeUnary(operator: string, { text, type }: Operand): string {
  const { scalar, columns } = type as Numeric;
  if (operator === '+') return text;
  if (operator === '-' && columns > 1) return `(${text} * -1f)`;
  return operator === '-' && scalar === 'uint' ? `(0u - ${text})` : `(${operator}${text})`;
}

/** Writes an operator between two operands, which gives `result`. Both operands are evaluated. */
export function writeBinary(operator: string, left: Operand, right: Operand, result: Numeric, writer: Writer): string {
  if (operator === '==') return equality(left.text, right.text, left.type, writer);
  if (operator === '!=') return `(!${equality(left.text, right.text, left.type, writer)})`;
  const [a, b] = [left.type, right.type] as Numeric[];
  if (isProduct(operator, a, b)) return product(left, right, result, writer);
  if (result.columns > 1) return eachColumn(operator, left, right, result, writer);

  // WGSL refuses what GLSL leaves undefined, such as a division by 0, if it can see it in a constant.
  const isRisky = right.isConstant && b.scalar !== 'float' && '/%'.includes(operator) && /\b0[iu]/.test(right.text);
  const second = { ...right, text: isRisky ? writer.named(right.text) : right.text };
  if (operator === '<<' || operator === '>>') {
    const counts = numericName(numeric('uint', a.rows));
    return `(${left.text} ${operator} (${counts}(${spread(second, a.rows)}) & ${counts}(31u)))`;
  }
  if ('&|^'.includes(operator)) return `(${spread(left, result.rows)} ${operator} ${spread(second, result.rows)})`;
  return `(${left.text} ${operator === '^^' ? '!=' : operator} ${second.text})`;
}

function equality(left: string, right: string, type: Type, writer: Writer): string {
  if (isSimple(type)) return `${(type as Numeric).rows > 1 ? 'all' : ''}(${left} == ${right})`;
  const [a, b] = [left, right].map((text) => writer.settled(text));
  const same = writer.scratch(numeric('bool'), 'true');
  for (let i = 0; i < partCountOf(type); i++) {
    writer.line(
      `${same} = ${same} && ${equality(writer.part(a, type, i), writer.part(b, type, i), partTypeOf(type, i), writer)};`,
    );
  }
  return same;
}

/** Applies an operator to each component of a matrix. */
export function eachColumn(operator: string, left: Operand, right: Operand, result: Numeric, writer: Writer): string {
  const [a, b] = [left, right].map(({ text, type }) => {
    const value = writer.settled(text);
    return (i: number) => (isSimple(type) ? value : columnOf(value, result, i));
  });
  return matrixOf(result, (i) => `(${a(i)} ${operator} ${b(i)})`);
}

function product(left: Operand, right: Operand, result: Numeric, writer: Writer): string {
  const [a, b] = [left.type, right.type] as Numeric[];
  const isSquare = ({ rows, columns }: Numeric) => columns === 1 || rows === columns;
  if (isSquare(a) && isSquare(b)) return `(${left.text} * ${right.text})`;
  const [first, second] = [left, right].map(({ text }) => writer.settled(text));
  if (a.columns === 1) return writer.assembled(result, (i) => `dot(${first}, ${columnOf(second, b, i)})`);
  const applied = (vector: string) => {
    const terms = times(a.columns, (i) => `${first}[${i}] * ${vector}.${'xyzw'[i]}`);
    return resized(`(${terms.join(' + ')})`, sideOf(a), a.rows);
  };
  return b.columns === 1 ? applied(second) : matrixOf(result, (i) => applied(`${second}[${i}]`));
}
