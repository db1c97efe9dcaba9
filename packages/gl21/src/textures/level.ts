import type { Rectangle, Texture } from '@triptych/core';
import type { Pixels } from '@triptych/core/internal';
import { applySwizzle, type BaseFormat } from './internal-formats.js';

/** What glTexImage says of a level, apart from its texels. */
export interface LevelShape {
  /** With the border. */
  readonly width: number;
  readonly height: number;
  /** Without it. A 1D texture has a border at its ends only. */
  readonly inside: Rectangle;
  readonly internalFormat: number;
  readonly base: BaseFormat;
}

/** One image of a texture. Row 0 is at t = 0. */
export interface Level extends LevelShape {
  /** RGBA bytes, with the border. They are out of date while `drawn` or `awaits` is set. */
  readonly data: Uint8Array;
  /** The texels, from a copy of the frame until they have been read back. */
  drawn?: Texture;
  /** The drawn level that this mipmap is to be generated from. */
  awaits?: Level;
}

/** A level of `colors`, which it takes over and converts, or of zeros. */
export function createLevel(shape: LevelShape, colors?: Pixels): Level {
  const data = colors?.data ?? new Uint8Array(4 * shape.width * shape.height);
  applySwizzle(data, shape.base.stored);
  return { ...shape, data };
}

/** The texels that are sampled. */
export function insideOf(level: LevelShape & Pixels): Pixels {
  const { x, y, width, height } = level.inside;
  if (!x) return level;
  const data = new Uint8Array(4 * width * height);
  for (let row = 0; row < height; row++) {
    const start = 4 * ((y + row) * level.width + x);
    data.set(level.data.subarray(start, start + 4 * width), 4 * row * width);
  }
  return { width, height, data };
}

/** Writes texels into a level's bytes, at a place counted from the border's corner. */
export function paste(level: Pixels, { width, height, data }: Pixels, x: number, y: number): void {
  for (let row = 0; row < height; row++) {
    level.data.set(data.subarray(4 * row * width, 4 * (row + 1) * width), 4 * ((y + row) * level.width + x));
  }
}

/** The shape of the mipmap `steps` levels after a level. */
export function shapeAfter({ inside, internalFormat, base }: LevelShape, steps: number): LevelShape {
  const [width, height] = [Math.max(inside.width >> steps, 1), Math.max(inside.height >> steps, 1)];
  const outer = { width: width + 2 * inside.x, height: height + 2 * inside.y };
  return { ...outer, inside: { ...inside, width, height }, internalFormat, base };
}

/** How many levels follow one, down to 1 by 1. */
export function levelsAfter({ inside }: LevelShape): number {
  return 31 - Math.clz32(Math.max(inside.width, inside.height));
}

/** Whether two levels have the same size, border and base format. Sized formats are all stored alike. */
export function haveOneShape(a: LevelShape, b: LevelShape): boolean {
  return a.width === b.width && a.height === b.height && a.inside.x === b.inside.x && a.base === b.base;
}
