import type { Numeric, Scalar } from '../semantics/types.js';

const SCALARS: Readonly<Record<Scalar, string>> = { bool: 'bool', int: 'i32', uint: 'u32', float: 'f32' };

/** The side of the square that holds a matrix. GLSL ES 1.00 has no others, so the rest of it is zeros. */
export const sideOf = ({ rows, columns }: Numeric): number => Math.max(rows, columns);

/** WGSL's name for a scalar, vector or matrix type. */
export function numericName(type: Numeric): string {
  if (type.columns > 1) return `mat${sideOf(type)}x${sideOf(type)}<f32>`;
  return type.rows > 1 ? `vec${type.rows}<${SCALARS[type.scalar]}>` : SCALARS[type.scalar];
}

/** A list of what `make` gives for each number below `length`. */
export const times = <Item>(length: number, make: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, i) => make(i));

/** A vector of `from` floats, cut or filled with zeros to have `to`. */
export function resized(vector: string, from: number, to: number): string {
  if (from === to) return vector;
  return from > to ? `${vector}.${'xyzw'.slice(0, to)}` : `vec${to}<f32>(${vector}, ${times(to - from, () => '0f')})`;
}

/** A column of a matrix. */
export function columnOf(matrix: string, type: Numeric, index: number | string): string {
  return resized(`${matrix}[${index}]`, sideOf(type), type.rows);
}

/** The matrix with these columns. */
export function matrixOf(type: Numeric, column: (index: number) => string): string {
  const side = sideOf(type);
  return `${numericName(type)}(${times(side, (i) => (i < type.columns ? resized(column(i), type.rows, side) : `vec${side}<f32>()`))})`;
}
