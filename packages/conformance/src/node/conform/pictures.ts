import { createHash } from 'node:crypto';
import type { Picture } from '@triptych/core';
import { refuse } from '@triptych/core/internal';
import { PNG } from 'pngjs';
import type { StoredPicture } from '../../results.js';
import { encodePng } from '../png.js';

/** No device draws a longer side. */
const LONGEST_SIDE = 16_384;

/** The pixels of a PNG file of any colour type. */
export function decodePng(file: Buffer): Picture {
  if (file.length < 24 || file.toString('latin1', 1, 4) !== 'PNG') refuse('unknown-format', 'it is no PNG file');
  if (Math.max(file.readUInt32BE(16), file.readUInt32BE(20)) > LONGEST_SIDE) {
    refuse('limit-exceeded', `a side is longer than ${LONGEST_SIDE} pixels`);
  }
  const { width, height, data } = PNG.sync.read(file);
  return { width, height, data: new Uint8Array(data) };
}

/** A short name for the parts, which differs if they do. */
export function digestOf(...parts: readonly (string | Picture['data'])[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('hex').slice(0, 16);
}

/** Keeps each distinct picture once. */
export class Album {
  readonly pictures: Record<string, StoredPicture> = {};

  /** Returns the picture's key. */
  add(picture: Picture): string {
    const { width, height, data } = picture;
    const key = digestOf(`${width}x${height}:`, data);
    this.pictures[key] ??= { width, height, png: Buffer.from(encodePng(picture)).toString('base64') };
    return key;
  }
}
