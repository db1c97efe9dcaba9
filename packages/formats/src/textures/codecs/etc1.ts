// ETC1, after the Khronos Data Format Specification.

import type { BlockDecoder } from '@triptych/core/internal';
import { field, widen } from '@triptych/core/internal';

/** The small and the large change of brightness in each of the eight tables. */
const MODIFIERS = [
  [2, 8],
  [5, 17],
  [9, 29],
  [13, 42],
  [18, 60],
  [24, 80],
  [33, 106],
  [47, 183],
];

/** One channel of a half's base colour: 4 bits each, or 5 for the first half and a signed step of 3 for the second. */
function baseOf(byte: number, half: number, differential: boolean): number {
  if (!differential) return widen(field(byte, half ? 0 : 4, 4), 4);
  const step = (byte << 29) >> 29;
  return widen(((byte >> 3) + half * step) & 31, 5);
}

/** Two halves, each with a base colour that its texels brighten or darken. The tile clamps the sums. */
export const decodeEtc1: BlockDecoder = (bytes, offset, tile) => {
  const control = bytes[offset + 3];
  const [stacked, differential] = [!!(control & 1), !!(control & 2)];
  const signs = (bytes[offset + 4] << 8) | bytes[offset + 5];
  const sizes = (bytes[offset + 6] << 8) | bytes[offset + 7];
  for (let texel = 0; texel < 16; texel++) {
    // The bits run down the columns.
    const [x, y] = [texel >> 2, texel & 3];
    const half = (stacked ? y : x) >> 1;
    const size = MODIFIERS[field(control, half ? 2 : 5, 3)][field(sizes, texel, 1)];
    const change = field(signs, texel, 1) ? -size : size;
    const at = 4 * (4 * y + x);
    for (let channel = 0; channel < 3; channel++) {
      tile[at + channel] = baseOf(bytes[offset + channel], half, differential) + change;
    }
    tile[at + 3] = 255;
  }
};
