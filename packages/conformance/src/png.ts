// Our own pictures as PNG, in Node and in a page. A canvas would round the colours of pixels that are not opaque.
import type { Picture } from '@triptych/core';
import { refuse } from '@triptych/core/internal';
import { decode, encode } from 'fast-png';
import { fromBase64, toBase64 } from './base64.js';
import type { StoredPicture } from './results.js';

/** No device draws a longer side. */
const LONGEST_SIDE = 16_384;

/** Refuses, before it is unpacked, what is no PNG file or is too large to be one of ours. */
export function checkPngHeader(file: Uint8Array): void {
  if (file.length < 24 || String.fromCharCode(...file.subarray(1, 4)) !== 'PNG') {
    refuse('unknown-format', 'it is no PNG file');
  }
  const header = new DataView(file.buffer, file.byteOffset);
  if (Math.max(header.getUint32(16), header.getUint32(20)) > LONGEST_SIDE) {
    refuse('limit-exceeded', `a side is longer than ${LONGEST_SIDE} pixels`);
  }
}

/** A picture as it is stored. `text` becomes the file's text chunks. */
export function storePicture({ width, height, data }: Picture, text?: Record<string, string>): StoredPicture {
  return { width, height, png: toBase64(encode({ width, height, data, text }, { zlib: { level: 6 } })) };
}

/** The pixels of a picture that was stored. */
export function restorePicture({ png }: Pick<StoredPicture, 'png'>): Picture {
  const { width, height, data, channels, depth } = unpack(png);
  if (channels !== 4 || depth !== 8) refuse('unsupported', 'it is not RGBA with 8 bits a channel');
  return { width, height, data: data as Picture['data'] };
}

/** The text chunks of a PNG file in base64, by keyword. */
export function textOfPng(png: string): Readonly<Record<string, string | undefined>> {
  return unpack(png).text;
}

function unpack(png: string) {
  const file = fromBase64(png);
  checkPngHeader(file);
  return decode(file);
}
