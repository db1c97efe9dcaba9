// Work on RGBA8 pixels. It is all in whole numbers, so every backend and every machine gets the same bytes.
import type { AddressMode } from '../../device/descriptors.js';
import { levelSide } from '../../device/formats.js';

/** Tight RGBA8 rows, in any buffer. Nothing here writes to the pixels that it is given. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

/** How an enlargement reads between texels and past the edges. Defaults: 'linear' and 'clamp-to-edge'. */
export interface Enlargement {
  readonly filter?: 'nearest' | 'linear';
  readonly wrap?: AddressMode;
}

/** The texels of one row or column that make a new one, with weights. The weights have the same sum for each. */
type Taps = { readonly index: number; readonly weight: number }[];

/** Weighs each old texel by how much of it the new one covers. */
function coveredBy(texel: number, from: number, to: number): Taps {
  const [start, end] = [texel * from, (texel + 1) * from];
  const taps: Taps = [];
  for (let index = Math.floor(start / to); index * to < end; index++) {
    taps.push({ index, weight: Math.min(end, (index + 1) * to) - Math.max(start, index * to) });
  }
  return taps;
}

/** Reads at the new texel's centre, as a sampler would. */
function sampledBy(texel: number, from: number, to: number, { filter, wrap }: Enlargement): Taps {
  const [centre, step] = [(2 * texel + 1) * from, 2 * to];
  if (filter === 'nearest') return [{ index: Math.floor(centre / step), weight: 1 }];
  const before = Math.floor((centre - to) / step);
  const past = centre - to - before * step;
  const inside = (index: number) =>
    wrap === 'repeat' ? (index + from) % from : Math.min(Math.max(index, 0), from - 1);
  return [
    { index: inside(before), weight: step - past },
    { index: inside(before + 1), weight: past },
  ];
}

function tapsOf(from: number, to: number, enlargement: Enlargement): Taps[] {
  return Array.from({ length: to }, (_, texel) =>
    to > from ? sampledBy(texel, from, to, enlargement) : coveredBy(texel, from, to),
  );
}

/** Resizes: a side that shrinks is averaged by area, and one that grows is sampled. The same size gives `pixels` back. */
export function rescale(pixels: Pixels, width: number, height: number, enlargement: Enlargement = {}): Pixels {
  if (width === pixels.width && height === pixels.height) return pixels;
  const columns = tapsOf(pixels.width, width, enlargement);
  const rows = tapsOf(pixels.height, height, enlargement);
  const sumOf = (taps: Taps) => taps.reduce((sum, { weight }) => sum + weight, 0);
  const total = sumOf(columns[0]) * sumOf(rows[0]);
  const source = pixels.data;
  const data = new Uint8Array(4 * width * height);
  // The old rows under a new one, added up but not yet rounded.
  const line = new Float64Array(4 * pixels.width);
  let at = 0;
  for (const row of rows) {
    line.fill(0);
    for (const { index, weight } of row) {
      for (let i = 0, start = index * line.length; i < line.length; i++) line[i] += source[start + i] * weight;
    }
    for (const column of columns) {
      for (let channel = 0; channel < 4; channel++) {
        let sum = total / 2;
        for (let i = 0; i < column.length; i++) sum += line[4 * column[i].index + channel] * column[i].weight;
        data[at++] = sum / total;
      }
    }
  }
  return { width, height, data };
}

/** The given levels, and then all that are missing down to 1 by 1, each averaged from the one before. */
export function completeMipmaps(levels: readonly Pixels[]): Pixels[] {
  const chain = [...levels];
  for (let last = chain[chain.length - 1]; last.width > 1 || last.height > 1; chain.push(last)) {
    last = rescale(last, levelSide(last.width, 1), levelSide(last.height, 1));
  }
  return chain;
}

/** The least power of two that is not below `side`. */
export function nextPowerOfTwo(side: number): number {
  return 2 ** (32 - Math.clz32(side - 1));
}

/** Reverses the columns, the rows, both or neither. */
export function mirror<Given extends Pixels>(pixels: Given, columns = false, rows = false): Given {
  if (!columns && !rows) return pixels;
  const { width, height } = pixels;
  const data = new Uint8Array(pixels.data.length);
  for (let y = 0, length = 4 * width; y < height; y++) {
    const start = (rows ? height - 1 - y : y) * length;
    data.set(pixels.data.subarray(start, start + length), y * length);
    if (columns) new Uint32Array(data.buffer, y * length, width).reverse();
  }
  return { ...pixels, data };
}

/** Multiplies each colour by its alpha, to the nearest level. */
export function premultiplied({ width, height, data: source }: Pixels): Pixels {
  const data = new Uint8Array(source);
  for (let at = 0; at < data.length; at += 4) {
    for (let i = at; i < at + 3; i++) data[i] = (data[i] * data[at + 3] + 127) / 255;
  }
  return { width, height, data };
}
