// Checks of the sizes and places that texture calls are given. They come before anything is allocated.
import type { Rectangle } from '@triptych/core';
import * as GL from '../constants.js';
import type { Context } from '../context.js';
import { checkWhole, invalidOperation, invalidValue } from '../images/faults.js';
import { baseFormatOf } from './internal-formats.js';
import type { LevelShape } from './level.js';
import type { TextureObject } from './texture-object.js';

/** The longest side of level 0. */
export function maxSideOf({ renderer }: Context): number {
  return renderer.device.capabilities.maxTextureSize;
}

/** Ends the call unless a texture of the largest size has this level. */
export function checkLevel(context: Context, level: number): void {
  checkWhole({ level });
  const last = Math.log2(maxSideOf(context));
  if (level > last) invalidValue(`the level is ${level}; the limit is ${last}`);
}

/** The shape that the arguments of glTexImage give a level. It may be too large. */
export function levelShapeOf(
  target: number,
  internalFormat: number,
  width: number,
  height: number,
  border: number,
): LevelShape {
  const base = baseFormatOf(internalFormat);
  if (border !== 0 && border !== 1) invalidValue(`the border is ${border}; it must be 0 or 1`);
  const [x, y] = [border, target === GL.GL_TEXTURE_2D ? border : 0];
  checkWhole({ width }, 2 * x);
  checkWhole({ height }, 2 * y);
  return { width, height, inside: { x, y, width: width - 2 * x, height: height - 2 * y }, internalFormat, base };
}

/** Why a level is too large. Undefined if it is not. */
export function excessOf(context: Context, level: number, { inside, width, height }: LevelShape): string | undefined {
  const limit = maxSideOf(context) >> level;
  // A level that is copied from the frame goes to the device with its border.
  if (Math.max(inside.width, inside.height) <= limit && Math.max(width, height) <= maxSideOf(context)) return undefined;
  return `the image is ${width} by ${height}; the limit of level ${level} is ${limit}`;
}

/** Ends the call unless a rectangle lies within a level. Returns its place from the border's corner. */
export function placeIn(
  object: TextureObject,
  index: number,
  { x, y, width, height }: Rectangle,
): [x: number, y: number] {
  const level = object.levels[index] ?? invalidOperation(`the texture has no level ${index}`);
  const { inside } = level;
  checkWhole({ width, height });
  checkWhole({ xoffset: x }, 0 - inside.x);
  checkWhole({ yoffset: y }, 0 - inside.y);
  if (x + inside.x + width > level.width || y + inside.y + height > level.height) {
    invalidValue(
      `${width} by ${height} at ${x}, ${y} passes the edge of the level, which is ${level.width} by ${level.height}`,
    );
  }
  return [x + inside.x, y + inside.y];
}
