import type { Picture, TextureData } from '@triptych/core';
import {
  check,
  checkTextureData,
  decodeBlocks,
  decodeDxt1,
  decodeDxt3,
  decodeDxt5,
  levelSize,
  mirror,
  refuse,
} from '@triptych/core/internal';
import { decodeEtc1 } from './codecs/etc1.js';
import { decodePvrtc } from './codecs/pvrtc.js';

const DECODERS: Readonly<Record<TextureData['format'], (bytes: Uint8Array, target: Picture) => void>> = {
  rgba8unorm: (bytes, target) => target.data.set(bytes),
  dxt1: (bytes, target) => decodeBlocks(bytes, target, 8, decodeDxt1),
  dxt3: (bytes, target) => decodeBlocks(bytes, target, 16, decodeDxt3),
  dxt5: (bytes, target) => decodeBlocks(bytes, target, 16, decodeDxt5),
  etc1: (bytes, target) => decodeBlocks(bytes, target, 8, decodeEtc1),
  'pvrtc-2bpp-rgb': (bytes, target) => decodePvrtc(bytes, target, 2, false),
  'pvrtc-2bpp-rgba': (bytes, target) => decodePvrtc(bytes, target, 2, true),
  'pvrtc-4bpp-rgb': (bytes, target) => decodePvrtc(bytes, target, 4, false),
  'pvrtc-4bpp-rgba': (bytes, target) => decodePvrtc(bytes, target, 4, true),
};

/** Decodes one level to RGBA8, top row first, whichever way it is stored. Premultiplied colours stay so. */
export function decodeTexture(texture: TextureData, level = 0): Picture {
  checkTextureData(texture, 'the texture');
  check.whole(level, 'the level');
  const { format, levels } = texture;
  if (level >= levels.length) refuse('out-of-range', `the level is ${level}; the last is ${levels.length - 1}`);
  const { width, height } = levelSize(texture, level);
  const picture = { width, height, data: new Uint8Array(4 * width * height) };
  DECODERS[format](levels[level], picture);
  return mirror(picture, texture.rightToLeft, texture.bottomUp);
}
