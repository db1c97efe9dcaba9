import type { Numbers } from './checks.js';

// These return plain arrays, which hold doubles; gl-matrix's own constructors would round to float32.

/** A point or a direction. */
export type Vector = [x: number, y: number, z: number];

/** `a + b * scale`. */
export function moved(a: Numbers, b: Numbers, scale: number): Vector {
  return [a[0] + b[0] * scale, a[1] + b[1] * scale, a[2] + b[2] * scale];
}

/** The dot product of the first three components. */
export function dot(a: Numbers, b: Numbers): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/** The cross product. */
export function cross(a: Numbers, b: Numbers): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The length, without overflow. */
export function magnitude(a: Numbers): number {
  return Math.hypot(a[0], a[1], a[2]);
}

/** `a` at length 1. Zero stays zero. */
export function unit(a: Numbers): Vector {
  const length = magnitude(a) || 1;
  return [a[0] / length, a[1] / length, a[2] / length];
}
