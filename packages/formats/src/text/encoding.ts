import type { Source } from '../input/source.js';

const SNIFFED_BYTES = 1024;

/** The file as bytes in which ASCII stands for itself, without a byte-order mark; null if it is not text. */
export function asText({ name, bytes }: Source): Source | null {
  const [first, second, third] = bytes;
  let text = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) text = bytes.subarray(3);
  else if (first === 0xff && second === 0xfe) text = narrow(bytes.subarray(2), 0);
  else if (first === 0xfe && second === 0xff) text = narrow(bytes.subarray(2), 1);
  return text.subarray(0, SNIFFED_BYTES).some((byte) => byte < 9) ? null : { name, bytes: text };
}

/** Some bytes of a text, as a string. */
export function excerpt({ bytes }: Source, start: number, end: number): string {
  return new TextDecoder().decode(bytes.subarray(start, end));
}

/** UTF-16 as one byte for each unit. Only comments may hold more than ASCII, so the rest becomes "?". */
function narrow(bytes: Uint8Array, lowByte: 0 | 1): Uint8Array {
  const text = new Uint8Array(bytes.length >> 1);
  for (let at = 0; at < text.length; at++) {
    const low = bytes[2 * at + lowByte];
    text[at] = bytes[2 * at + 1 - lowByte] === 0 && low < 0x80 ? low : 0x3f;
  }
  return text;
}
