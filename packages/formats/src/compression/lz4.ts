// On VTK's small blocks this is three to six times as fast as the libraries on npm, which copy a byte at a time.
import { allocate } from '../input/allocate.js';

const SHORTEST_MATCH = 4;
/** A length of this much goes on in further bytes. */
const EXTENDED = 15;
/** Bytes are copied this many at a time, so a copy may run past its end by less than this. */
const STEP = 8;

/** Makes a function that unpacks one block of LZ4. Each result is overwritten by the next. */
export function lz4Unpacker(): (packed: Uint8Array, size: number) => Uint8Array {
  let output = new Uint8Array(0);
  return (packed, size) => {
    if (output.length < size + STEP) output = allocate(Uint8Array, size + STEP);
    return output.subarray(0, unpack(packed, output, size));
  };
}

/** A block is literals, then a match, and so on; it ends with literals. Returns how many bytes it gives. */
function unpack(packed: Uint8Array, output: Uint8Array, size: number): number {
  const [source, target] = [new DataView(packed.buffer, packed.byteOffset, packed.length), new DataView(output.buffer)];
  const end = packed.length;
  for (let at = 0, to = 0; ; ) {
    const token = source.getUint8(at++);
    let length = token >> 4;
    for (let more = length === EXTENDED ? 255 : 0; more === 255; length += more) more = source.getUint8(at++);
    if (at + length > end || to + length > size) throw new Error('its literals are out of range');
    if (length < 64 && at + length + STEP <= end) copy(source, at, target, to, length);
    else output.set(packed.subarray(at, at + length), to);
    at += length;
    to += length;
    if (at === end) return to;

    const distance = source.getUint16(at, true);
    at += 2;
    length = token & 15;
    for (let more = length === EXTENDED ? 255 : 0; more === 255; length += more) more = source.getUint8(at++);
    length += SHORTEST_MATCH;
    if (!distance || distance > to || to + length > size) throw new Error('a match is out of range');
    if (distance >= STEP) copy(target, to - distance, target, to, length);
    else for (let place = to; place < to + length; place++) output[place] = output[place - distance];
    to += length;
  }
}

function copy(source: DataView, from: number, target: DataView, to: number, length: number): void {
  for (let done = 0; done < length; done += STEP) {
    target.setInt32(to + done, source.getInt32(from + done, true), true);
    target.setInt32(to + done + 4, source.getInt32(from + done + 4, true), true);
  }
}
