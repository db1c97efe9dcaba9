// PVRTC1, after the Khronos Data Format Specification. Each block holds one texel of two small images, A and B, and
// weights that mix the two once they are enlarged. The image wraps round, and its sides are powers of two.
import type { Picture } from '@triptych/core';
import { field, mortonIndex, widen, wordAt } from '@triptych/core/internal';

/** Eighths of image B, for each 2-bit value. */
const WEIGHTS = [0, 3, 5, 8];

/** A flag beside a weight: the texel is transparent. */
const PUNCHED = 16;
const PUNCH_THROUGH_WEIGHTS = [0, 4, 4 | PUNCHED, 8];

/** The blocks of a level in rows, of which there are at least 2 by 2. */
class Blocks {
  readonly #columns: number;
  readonly #rows: number;
  /** For each block: its modulation bits, and whether its mode flag is set. */
  readonly modulation: Uint32Array;
  readonly modes: Uint8Array;
  /** For each block: A and then B, as 5 bits of red, green and blue and 4 of alpha. */
  readonly colors: Uint8Array;

  constructor(bytes: Uint8Array, columns: number, rows: number) {
    this.#columns = columns;
    this.#rows = rows;
    this.modulation = new Uint32Array(columns * rows);
    this.modes = new Uint8Array(columns * rows);
    this.colors = new Uint8Array(8 * columns * rows);
    for (let block = 0; block < columns * rows; block++) {
      const offset = 8 * mortonIndex(block % columns, Math.floor(block / columns), columns, rows);
      this.modulation[block] = wordAt(bytes, offset);
      this.modes[block] = bytes[offset + 4] & 1;
      this.colors.set(colorOf(wordAt(bytes, offset + 4, 2), 1), 8 * block);
      this.colors.set(colorOf(wordAt(bytes, offset + 6, 2), 0), 8 * block + 4);
    }
  }

  /** The number of the block in a column and a row, which may lie past an edge. */
  at(column: number, row: number): number {
    return (row & (this.#rows - 1)) * this.#columns + (column & (this.#columns - 1));
  }
}

/** Unpacks 16 bits. Colour A has lent the lowest bit of its blue to the mode flag. */
function colorOf(word: number, lent: number): number[] {
  const channel = (low: number, bits: number) => widen(field(word, low, bits), bits, 5);
  if (word & 0x8000) return [channel(10, 5), channel(5, 5), channel(lent, 5 - lent), 15];
  return [channel(8, 4), channel(4, 4), channel(lent, 4 - lent), field(word, 12, 3) << 1];
}

function weightAt4bpp(blocks: Blocks, x: number, y: number): number {
  const block = blocks.at(x >> 2, y >> 2);
  const value = field(blocks.modulation[block], 2 * (4 * (y & 3) + (x & 3)), 2);
  return (blocks.modes[block] ? PUNCH_THROUGH_WEIGHTS : WEIGHTS)[value];
}

/** A block has 1 bit for every texel or, with its mode flag, 2 bits for every other one. */
function storedAt2bpp(blocks: Blocks, x: number, y: number): number {
  const block = blocks.at(x >> 3, y >> 2);
  const bits = blocks.modulation[block];
  const texel = 8 * (y & 3) + (x & 7);
  if (!blocks.modes[block]) return 8 * field(bits, texel, 1);
  const low = texel & ~1;
  // Bits 0 and 20 say how the gaps are filled, which leaves their texels one bit each.
  if (low === 0 || (low === 20 && bits & 1)) return 8 * field(bits, low + 1, 1);
  // The specification's text names the punch-through weights here, but PowerVR's tools encode for these.
  return WEIGHTS[field(bits, low, 2)];
}

function weightAt2bpp(blocks: Blocks, x: number, y: number): number {
  const block = blocks.at(x >> 3, y >> 2);
  if (!blocks.modes[block] || !((x ^ y) & 1)) return storedAt2bpp(blocks, x, y);
  const bits = blocks.modulation[block];
  const across = storedAt2bpp(blocks, x - 1, y) + storedAt2bpp(blocks, x + 1, y);
  const down = storedAt2bpp(blocks, x, y - 1) + storedAt2bpp(blocks, x, y + 1);
  if (!(bits & 1)) return (across + down + 2) >> 2;
  return ((field(bits, 20, 1) ? down : across) + 1) >> 1;
}

/** Widens 32 times a channel's stored value to 8 bits. */
function toByte(sum: number, channel: number): number {
  return channel < 3 ? (sum >> 2) + (sum >> 7) : (sum >> 1) + (sum >> 5);
}

/** Fills `target`. A format without alpha is opaque, whatever its blocks say. */
export function decodePvrtc(bytes: Uint8Array, target: Picture, bitsPerTexel: 2 | 4, alpha: boolean): void {
  const { width, height, data } = target;
  const blockWidth = 16 / bitsPerTexel;
  const blocks = new Blocks(bytes, Math.max(width / blockWidth, 2), Math.max(height / 4, 2));
  const { colors } = blocks;
  const weightAt = bitsPerTexel === 2 ? weightAt2bpp : weightAt4bpp;
  const sums = new Int32Array(8);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      // A block's colours lie at its centre. From there, a block is 8 steps wide and 4 high.
      const u = (x * 8) / blockWidth - 4;
      const v = y - 2;
      sums.fill(0);
      for (let corner = 0; corner < 4; corner++) {
        const right = corner & 1;
        const below = corner >> 1;
        const share = (right ? u & 7 : 8 - (u & 7)) * (below ? v & 3 : 4 - (v & 3));
        const start = 8 * blocks.at((u >> 3) + right, (v >> 2) + below);
        for (let i = 0; i < 8; i++) sums[i] += share * colors[start + i];
      }
      const modulation = weightAt(blocks, x, y);
      const weight = modulation & ~PUNCHED;
      for (let i = 0; i < 4; i++) {
        data[at + i] = (toByte(sums[i], i) * (8 - weight) + toByte(sums[4 + i], i) * weight) >> 3;
      }
      if (!alpha) data[at + 3] = 255;
      else if (modulation & PUNCHED) data[at + 3] = 0;
    }
  }
}
