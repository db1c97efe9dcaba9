// A page that is not served securely has no `crypto.subtle`.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Picture } from '@triptych/core';
import { storePicture } from '../png.js';
import type { StoredPicture } from '../results.js';

/** A short name for the contents, which differs if they do. */
export function digestOf(...contents: readonly (string | Picture['data'])[]): string {
  const hash = sha256.create();
  for (const each of contents) {
    hash.update(
      typeof each === 'string' ? utf8ToBytes(each) : new Uint8Array(each.buffer, each.byteOffset, each.length),
    );
  }
  return bytesToHex(hash.digest()).slice(0, 16);
}

/** Keeps each distinct picture once. */
export class Album {
  readonly pictures: Record<string, StoredPicture> = {};

  /** Returns the picture's key. */
  add(picture: Picture): string {
    const key = digestOf(`${picture.width}x${picture.height}:`, picture.data);
    this.pictures[key] ??= storePicture(picture);
    return key;
  }
}
