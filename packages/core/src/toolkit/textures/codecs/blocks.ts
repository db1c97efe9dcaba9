import type { Picture } from '../../../support/pixels.js';

/** Writes the 4 by 4 RGBA texels of the block at `offset` into `tile`, row by row. */
export type BlockDecoder = (bytes: Uint8Array, offset: number, tile: Uint8ClampedArray) => void;

/** Fills `target` from independent blocks of `blockBytes`, dropping the texels that overhang its edges. */
export function decodeBlocks(bytes: Uint8Array, target: Picture, blockBytes: number, decode: BlockDecoder): void {
  const { width, height } = target;
  const tile = new Uint8ClampedArray(64);
  const [from, to] = [new Uint32Array(tile.buffer), new Uint32Array(target.data.buffer)];
  let offset = 0;
  for (let top = 0; top < height; top += 4) {
    for (let left = 0; left < width; left += 4, offset += blockBytes) {
      decode(bytes, offset, tile);
      for (let y = 0; y < 4 && top + y < height; y++) {
        for (let x = 0; x < 4 && left + x < width; x++) to[(top + y) * width + left + x] = from[4 * y + x];
      }
    }
  }
}
