// LZ4's block format. The WebAssembly builds of its reference code evaluate strings, which a page's policy may forbid.
import { allocate } from '../input/allocate.js';

/** A shorter run is quicker to copy by a loop than by a call. */
const LONG_RUN = 48;

/** Unpacks one block of at most `size` bytes: runs of literals, each followed by a match in what came before. */
export function unpackLz4(packed: Uint8Array, size: number): Uint8Array {
  const bytes = allocate(Uint8Array, size);
  let from = 0;
  let to = 0;
  while (from < packed.length) {
    const token = packed[from++];
    let literals = token >> 4;
    // A length of 15 goes on in the bytes that follow, up to the first that is not 255.
    if (literals === 15)
      do literals += packed[from];
      while (packed[from++] === 255);
    if (!(from + literals <= packed.length)) throw new Error('it ends too soon');
    if (to + literals > size) throw new Error('it is too long');
    if (literals < LONG_RUN) for (let i = 0; i < literals; i++) bytes[to + i] = packed[from + i];
    else bytes.set(packed.subarray(from, from + literals), to);
    from += literals;
    to += literals;
    // The last run has no match.
    if (from === packed.length) break;

    const distance = packed[from] | (packed[from + 1] << 8);
    from += 2;
    let length = 4 + (token & 15);
    if (length === 19)
      do length += packed[from];
      while (packed[from++] === 255);
    if (from > packed.length) throw new Error('it ends too soon');
    if (!distance || distance > to) throw new Error('a match starts outside it');
    if (to + length > size) throw new Error('it is too long');
    // A match may overlap what it writes, and then repeats, so each copy can be twice as long as the last.
    if (length < LONG_RUN) for (let i = to; i < to + length; i++) bytes[i] = bytes[i - distance];
    else {
      for (let done = 0; done < length; done += distance + done) {
        bytes.copyWithin(to + done, to - distance, to - distance + Math.min(distance + done, length - done));
      }
    }
    to += length;
  }
  return bytes.subarray(0, to);
}
