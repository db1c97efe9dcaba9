// Uncompressed texels.
import { mortonIndex, wordAt } from '@triptych/core/internal';

/** A texel as a little-endian number of 1 to 4 bytes. */
export interface Packing {
  readonly bytes: number;
  /** The bits of red, green, blue and alpha. A colour without any is 0, and an alpha without any is 255. */
  readonly masks: readonly number[];
}

/**
 * The packing of channels listed from the lowest bit up, as in 'b5 g6 r5'. Luminance is `l` or `i`, and `x` is padding.
 * Undefined if there are other channels, or they do not fill 1 to 4 bytes.
 */
export function packingOf(channels: string): Packing | undefined {
  const masks = [0, 0, 0, 0];
  let low = 0;
  for (const channel of channels.split(' ')) {
    if (!/^[rgbalix][1-9]\d*$/.test(channel)) return undefined;
    const bits = Number(channel.slice(1));
    for (const [i, names] of ['rli', 'gli', 'bli', 'a'].entries()) {
      if (names.includes(channel[0])) masks[i] = (2 ** bits - 1) * 2 ** low;
    }
    low += bits;
  }
  return low % 8 || low > 32 ? undefined : { bytes: low / 8, masks };
}

/** Whether there are masks, and each is one run of bits within the texel. */
export function isSound({ bytes, masks }: Packing): boolean {
  const isRun = (mask: number) => /^1*0*$/.test(mask.toString(2)) && mask < 256 ** bytes;
  return [1, 2, 3, 4].includes(bytes) && masks.some(Boolean) && masks.every(isRun);
}

/** Converts a level to rows of RGBA8, each channel to the nearest level. */
export function unpack(source: Uint8Array, width: number, { bytes, masks }: Packing, twiddled = false): Uint8Array {
  const count = source.length / bytes;
  const data = new Uint8Array(4 * count);
  for (let texel = 0; texel < count; texel++) {
    const index = twiddled ? mortonIndex(texel % width, Math.floor(texel / width), width, count / width) : texel;
    const word = wordAt(source, index * bytes, bytes);
    for (let channel = 0; channel < 4; channel++) {
      const mask = masks[channel];
      if (mask) data[4 * texel + channel] = Math.round((((word & mask) >>> 0) * 255) / mask);
      else if (channel === 3) data[4 * texel + 3] = 255;
    }
  }
  return data;
}
