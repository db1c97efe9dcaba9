// S3TC, after the Khronos Data Format Specification. A tile rounds what is stored in it to the nearest level.
import { field, widen, wordAt } from './bits.js';
import type { BlockDecoder } from './blocks.js';

/** The lowest bit and the width of red, green and blue in an end colour. */
const RGB565 = [
  [11, 5],
  [5, 6],
  [0, 5],
];

/** For each index, how far its colour lies from the first end to the second. */
const FOUR_COLORS = [0, 1, 1 / 3, 2 / 3];
const THREE_COLORS = [0, 1, 1 / 2, 0];

function decodeColors(bytes: Uint8Array, offset: number, tile: Uint8ClampedArray, canCutOut: boolean): void {
  const [first, second, indices] = [wordAt(bytes, offset, 2), wordAt(bytes, offset + 2, 2), wordAt(bytes, offset + 4)];
  const cutOut = canCutOut && first <= second;
  const steps = cutOut ? THREE_COLORS : FOUR_COLORS;
  tile.fill(255);
  for (let channel = 0; channel < 3; channel++) {
    const [low, bits] = RGB565[channel];
    const start = widen(field(first, low, bits), bits);
    const span = widen(field(second, low, bits), bits) - start;
    for (let texel = 0; texel < 16; texel++) {
      tile[4 * texel + channel] = start + span * steps[field(indices, 2 * texel, 2)];
    }
  }
  for (let texel = 0; cutOut && texel < 16; texel++) {
    if (field(indices, 2 * texel, 2) === 3) tile.fill(0, 4 * texel, 4 * texel + 4);
  }
}

/** Two end colours and 2 bits a texel. With the lower end first, the last index is transparent black. */
export const decodeDxt1: BlockDecoder = (bytes, offset, tile) => decodeColors(bytes, offset, tile, true);

/** 4 bits of alpha a texel, then the colours. */
export const decodeDxt3: BlockDecoder = (bytes, offset, tile) => {
  decodeColors(bytes, offset + 8, tile, false);
  for (let texel = 0; texel < 16; texel++) {
    tile[4 * texel + 3] = widen(field(bytes[offset + (texel >> 1)], 4 * (texel & 1), 4), 4);
  }
};

/** Two end alphas and 3 bits a texel, then the colours. With the lower end first, the last indices are 0 and 255. */
export const decodeDxt5: BlockDecoder = (bytes, offset, tile) => {
  decodeColors(bytes, offset + 8, tile, false);
  const [first, second] = [bytes[offset], bytes[offset + 1]];
  const steps = first > second ? 7 : 5;
  for (let texel = 0; texel < 16; texel++) {
    const index = field(wordAt(bytes, offset + (texel < 8 ? 2 : 5), 3), 3 * (texel & 7), 3);
    if (index < 2) tile[4 * texel + 3] = bytes[offset + index];
    else if (index > steps) tile[4 * texel + 3] = 255 * (index - 6);
    else tile[4 * texel + 3] = first + ((second - first) * (index - 1)) / steps;
  }
};
