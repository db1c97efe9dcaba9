import type { Picture } from '@triptych/core';
import { PNG } from 'pngjs';

/** A picture as a PNG file. The same pixels give the same bytes. */
export function encodePng({ width, height, data }: Picture): Uint8Array {
  const pixels = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  return PNG.sync.write(Object.assign(new PNG(), { width, height, data: pixels }));
}
