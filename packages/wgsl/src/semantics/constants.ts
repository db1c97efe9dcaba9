// Literals, and the conversions that WGSL makes unasked.
import type { Token } from '../syntax/lexer.js';
import { fail, type Place, quote } from '../syntax/source.js';
import type { Constant, Expression } from './program.js';
import {
  componentsOf,
  concreteScalar,
  type Data,
  type Numeric,
  numeric,
  partsOf,
  type Scalar,
  scalarOf,
  type Type,
  widens,
  withScalar,
} from './types.js';

/** The least and the greatest value of each integer type. */
export const RANGES: Partial<Record<Scalar, readonly [number, number]>> = {
  i32: [-(2 ** 31), 2 ** 31 - 1],
  u32: [0, 2 ** 32 - 1],
  'abstract-int': [-(2 ** 63), 2 ** 63],
};

const INTEGER = /^(0|[1-9]\d*|0[xX][\da-fA-F]+)([iu]?)$/;
const FLOAT = /^((?!0\d+f$)(?=.*[.eEf])[\d.]+(?:[eE][+-]?\d+)?)(f?)$/;
const HEX_FLOAT = /^0[xX]([\da-fA-F]*)(?:\.([\da-fA-F]*))?(?:[pP]([+-]?\d+)(f?))?$/;

/** A constant, rounded to its type. A value that the type cannot hold is refused. */
export function constant(type: Numeric, values: readonly number[], at: Place): Constant {
  const range = RANGES[type.scalar];
  const stored = values.map((value) => {
    const rounded = type.scalar === 'f32' ? Math.fround(value) : range ? value + 0 : value;
    if (!Number.isFinite(rounded) || (range && (value < range[0] || value > range[1]))) {
      fail(at, `this constant is ${value}, which ${type.scalar} cannot hold; keep it finite and in range`);
    }
    return rounded;
  });
  return { kind: 'constant', at, type, values: stored };
}

/** The value of a literal. */
export function literal(token: Token): Constant {
  const of = (scalar: Scalar, value: number) => constant(numeric(scalar), [value], token);
  if (token.kind === 'word') return of('bool', Number(token.text === 'true'));
  const integer = INTEGER.exec(token.text);
  if (integer) return of(integer[2] === 'i' ? 'i32' : integer[2] ? 'u32' : 'abstract-int', Number(integer[1]));
  const float = FLOAT.exec(token.text);
  if (float) return of(float[2] ? 'f32' : 'abstract-float', Number(float[1]));
  const [, whole, fraction = '', exponent = 0, suffix] =
    HEX_FLOAT.exec(token.text) ?? fail(token, `${quote(token.text)} is no number; write it as 1, 1i, 1u, 1.0 or 1f`);
  const value = Number.parseInt(whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
  return of(suffix ? 'f32' : 'abstract-float', value);
}

/** The value of `type` whose components are all zero. */
export function zero(type: Data, at: Place): Expression {
  if (type.kind === 'numeric') return constant(type, Array(componentsOf(type)).fill(0), at);
  return { kind: 'construct', at, type, args: partsOf(type).map((part) => zero(part, at)) };
}

/** `value` with components of type `scalar`, to which its own must widen. */
export function widen(value: Expression, scalar: Scalar): Expression {
  if (scalarOf(value.type) === scalar) return value;
  const type = withScalar(value.type, scalar, value.at);
  if (value.kind === 'construct') return { ...value, type, args: value.args.map((arg) => widen(arg, scalar)) };
  return value.kind === 'constant' && type.kind === 'numeric' ? constant(type, value.values, value.at) : value;
}

/** `value`, no longer abstract. */
export function concrete(value: Expression): Expression {
  const scalar = scalarOf(value.type);
  return scalar ? widen(value, concreteScalar(scalar)) : value;
}

/** `value` as `type`, which it must have or widen to. `role` names it in a refusal. */
export function coerce(value: Expression, type: Type, role: string): Expression {
  const from = scalarOf(value.type);
  const to = scalarOf(type);
  const result = from && to && widens(from, to) ? widen(value, to) : value;
  if (result.type.name !== type.name) {
    const hint = type.kind === 'numeric' && from ? `; convert it with ${type.name}(...)` : '';
    fail(value.at, `${role} must be ${type.name}, but is ${value.type.name}${hint}`);
  }
  return result;
}

/** The components of each argument, if all are constants. */
export function valuesOf(args: readonly Expression[]): (readonly number[])[] | undefined {
  return args.every((arg) => arg.kind === 'constant') ? args.map((arg) => arg.values) : undefined;
}

/** Applies `operation` to each component in turn. A scalar argument serves every component. */
export function eachComponent(args: readonly (readonly number[])[], operation: (...x: number[]) => number): number[] {
  const length = Math.max(...args.map((values) => values.length));
  return Array.from({ length }, (_, i) => operation(...args.map((values) => values[i % values.length])));
}

/** The types of `args`, for a message. */
export function signatureOf(args: readonly Expression[]): string {
  const names = args.slice(0, 16).map((arg) => arg.type.name);
  return `(${names.join(', ')}${args.length > names.length ? ', ...' : ''})`;
}
