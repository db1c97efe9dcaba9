import type { Numbers } from '../support/checks.js';

/** Where the members of a WGSL struct lie, in words of 4 bytes. The build writes one for each struct in a uniform. */
export interface StructLayout<Name extends string> {
  readonly words: number;
  readonly offsets: Readonly<Record<Name, number>>;
}

/** The floats of a struct, from a value for each of its members. An array may be shorter than its member. */
export function packStruct<Name extends string>(
  { words, offsets }: StructLayout<Name>,
  values: Readonly<Record<NoInfer<Name>, number | Numbers>>,
  floats = new Float32Array(words),
): Float32Array<ArrayBuffer> {
  for (const name in offsets) {
    const value = values[name];
    if (typeof value === 'number') floats[offsets[name]] = value;
    else for (let i = 0, at = offsets[name]; i < value.length; i++) floats[at + i] = value[i];
  }
  return floats;
}

/** What is left of a double once a float32 has taken what it can. */
export function lowPartOf(value: number): number {
  return value - Math.fround(value);
}
