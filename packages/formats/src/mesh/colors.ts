import { allocate } from '../input/allocate.js';
import { largest, type NumberArray } from './arrays.js';

/** The grey of a point or cell that has no colour, in a file where others have one. */
export const UNCOLORED = 200;

/** RGBA bytes from colours of three or four components, in which `full` is the brightest and NaN is no colour. */
export function toRgba(values: NumberArray, components: number, full: number): Uint8Array {
  const count = values.length / components;
  const rgba = allocate(Uint8Array, 4 * count).fill(255);
  const clamped = new Uint8ClampedArray(rgba.buffer);
  const scale = 255 / full;
  for (let item = 0; item < count; item++) {
    for (let channel = 0; channel < components; channel++) {
      const value = values[item * components + channel];
      clamped[4 * item + channel] = Number.isNaN(value) ? UNCOLORED : value * scale;
    }
  }
  return rgba;
}

/** The brightest value of colours written as fractions, which some programs write from 0 to 255 all the same. */
export function fullScale(values: NumberArray): number {
  return largest(values) >= 2 ? 255 : 1;
}
