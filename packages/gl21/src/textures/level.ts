import type { Rectangle, Texture } from '@triptych/core';
import type { Pixels } from '@triptych/core/internal';
import type { BaseFormat } from './internal-formats.js';
import { bytesPerTexelOf, toStored } from './texels.js';

/** What glTexImage says of a level, apart from its texels. */
export interface LevelShape {
  /** With the border. */
  readonly width: number;
  readonly height: number;
  /** Without it. A 1D texture has a border at its ends only. */
  readonly inside: Rectangle;
  /** How many layers the level has: the slices of a volume or of an array, and otherwise 1. */
  readonly depth: number;
  readonly internalFormat: number;
  readonly base: BaseFormat;
}

/** One image of a texture. Row 0 is at t = 0. */
export interface Level extends LevelShape {
  /** The texels, with the border, as the format's encoding has them. They are out of date while `drawn` or `awaits` is set. */
  readonly data: Uint8Array;
  /** Counts the changes of its texels. */
  version: number;
  /** The blocks that it was given as, if it was compressed. */
  blocks?: Uint8Array;
  /** The texels, from a copy of the frame until they have been read back. */
  drawn?: Texture;
  /** The drawn level that this mipmap is to be generated from. */
  awaits?: Level;
}

/** A level of `colors`, which it takes over and converts, or of zeros. */
export function createLevel(shape: LevelShape, colors?: Pixels): Level {
  const data = colors?.data ?? new Uint8Array(bytesPerTexelOf(shape.base) * shape.width * shape.height);
  toStored(data, shape.base);
  return { ...shape, data, version: 0 };
}

/** The texels that are sampled. */
export function insideOf(level: LevelShape & Pixels): Pixels {
  const { x, y, width, height } = level.inside;
  if (!x) return level;
  const bytes = bytesPerTexelOf(level.base);
  const data = new Uint8Array(bytes * width * height);
  for (let row = 0; row < height; row++) {
    const start = bytes * ((y + row) * level.width + x);
    data.set(level.data.subarray(start, start + bytes * width), bytes * row * width);
  }
  return { width, height, data };
}

/** Writes texels into a level's bytes, at a place counted from the border's corner. */
export function paste(level: Pixels, { width, height, data }: Pixels, x: number, y: number): void {
  const bytes = data.length / (width * height);
  for (let row = 0; row < height; row++) {
    level.data.set(
      data.subarray(bytes * row * width, bytes * (row + 1) * width),
      bytes * ((y + row) * level.width + x),
    );
  }
}

/** The shape of the mipmap `steps` levels after a level. */
export function shapeAfter({ inside, depth, internalFormat, base }: LevelShape, steps: number): LevelShape {
  const [width, height] = [Math.max(inside.width >> steps, 1), Math.max(inside.height >> steps, 1)];
  const outer = { width: width + 2 * inside.x, height: height + 2 * inside.y };
  return { ...outer, inside: { ...inside, width, height }, depth, internalFormat, base };
}

/** How many levels follow one, down to 1 by 1. */
export function levelsAfter({ inside }: LevelShape): number {
  return 31 - Math.clz32(Math.max(inside.width, inside.height));
}

/** Whether two levels have the same size, border and base format. Sized formats are all stored alike. */
export function haveOneShape(a: LevelShape, b: LevelShape): boolean {
  return a.width === b.width && a.height === b.height && a.inside.x === b.inside.x && a.base === b.base;
}
