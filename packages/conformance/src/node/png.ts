// PNG files of any size and colour type, through Node's own zlib.
import type { Picture } from '@triptych/core';
import { PNG } from 'pngjs';
import { checkPngHeader } from '../png.js';

/** A picture as a PNG file. The same pixels give the same bytes. */
export function encodePng({ width, height, data }: Picture): Uint8Array {
  const pixels = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  return PNG.sync.write(Object.assign(new PNG(), { width, height, data: pixels }));
}

/** The pixels of a PNG file, which another tool may have packed anew. */
export function decodePng(file: Buffer): Picture {
  checkPngHeader(file);
  const { width, height, data } = PNG.sync.read(file);
  return { width, height, data: new Uint8Array(data) };
}
