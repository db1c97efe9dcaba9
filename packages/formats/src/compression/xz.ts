// The xz libraries on npm need either Node's own modules or a page's globals, so none of them runs everywhere that we do.
import { allocate } from '../input/allocate.js';
import { hasText } from '../text/encoding.js';
import { LzmaDecoder } from './lzma.js';

const STREAM_HEADER_BYTES = 12;
const LZMA2_FILTER = 0x21;
const CRC32_CHECK = 1;

const CRC_TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** Unpacks an xz stream of LZMA2 blocks, which should give `size` bytes. A CRC-32, which VTK writes, is verified. */
export function unpackXz(packed: Uint8Array, size: number): Uint8Array {
  if (!hasText(packed, '\xfd7zXZ\0')) throw new Error('it lacks the signature of xz');
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const check = view.getUint8(7) & 15;
  const checkBytes = check && 4 << Math.floor((check - 1) / 3);
  const decoder = new LzmaDecoder(allocate(Uint8Array, size));
  // A zero in place of a block's header starts the index.
  for (let at = STREAM_HEADER_BYTES; view.getUint8(at); at += checkBytes) {
    const first = decoder.length;
    at = unpackChunks(packed, passBlockHeader(view, at), decoder);
    at += -at & 3;
    if (check === CRC32_CHECK && crc32(decoder.output.subarray(first, decoder.length)) !== view.getInt32(at, true)) {
      throw new Error('its checksum is wrong');
    }
  }
  return decoder.output.subarray(0, decoder.length);
}

function passBlockHeader(view: DataView, start: number): number {
  const flags = view.getUint8(start + 1);
  let at = start + 2;
  // Two sizes may follow, each with seven bits to a byte.
  for (const present of [flags & 0x40, flags & 0x80]) if (present) while (view.getUint8(at++) & 0x80);
  if (flags & 3 || view.getUint8(at) !== LZMA2_FILTER) throw new Error('it has a filter other than LZMA2');
  return start + 4 * (view.getUint8(start) + 1);
}

/** Unpacks the chunks of LZMA2 from `start` on, and returns their end. */
function unpackChunks(packed: Uint8Array, start: number, decoder: LzmaDecoder): number {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  let at = start;
  for (let control = view.getUint8(at++); control; control = view.getUint8(at++)) {
    if (control === 1 || control >= 0xe0) decoder.resetDictionary();
    const size = (control >= 0x80 ? (control & 0x1f) << 16 : 0) + view.getUint16(at) + 1;
    if (decoder.length + size > decoder.output.length) throw new Error('it is too long');
    at += 2;
    if (control <= 2) {
      decoder.store(packed.subarray(at, at + size));
      at += size;
      continue;
    }
    if (control < 0x80) throw new Error('a chunk is of no known kind');
    const packedSize = view.getUint16(at) + 1;
    at += 2;
    if (control >= 0xa0) decoder.resetState(control >= 0xc0 ? view.getUint8(at++) : undefined);
    decoder.decode(packed.subarray(at, at + packedSize), size);
    at += packedSize;
  }
  return at;
}

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc;
}
