/** The little-endian unsigned number in `length` bytes, which are at most 4. */
export function wordAt(bytes: Uint8Array, offset: number, length = 4): number {
  let word = 0;
  for (let i = 0; i < length; i++) word |= bytes[offset + i] << (8 * i);
  return word >>> 0;
}

/** The `count` bits of `word` from bit `low` up. */
export function field(word: number, low: number, count: number): number {
  return (word >>> low) & ((1 << count) - 1);
}

/** Widens a value to at most twice its bits, by repeating its top bits. */
export function widen(value: number, from: number, to = 8): number {
  return (value << (to - from)) | (value >> (2 * from - to));
}

/** A cell's place in PowerVR's Morton order: y and x share the low bits in turn, and the longer side has the rest. */
export function mortonIndex(x: number, y: number, columns: number, rows: number): number {
  const shared = 31 - Math.clz32(Math.min(columns, rows));
  let index = ((x | y) >> shared) << (2 * shared);
  for (let bit = 0; bit < shared; bit++) index |= (field(y, bit, 1) | (field(x, bit, 1) << 1)) << (2 * bit);
  return index;
}
