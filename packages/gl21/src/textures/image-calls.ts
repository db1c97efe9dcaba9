// The calls that give a texture its texels, from memory or from the frame. A 1D call is its 2D form with one row.
import type { Rectangle } from '@triptych/core';
import * as GL from '../constants.js';
import type { Context } from '../context.js';
import { type ImagePointer, shapeOf, sourceImage } from '../images/client-image.js';
import {
  attempt,
  checked,
  checkOutsidePrimitive,
  checkWhole,
  invalidEnum,
  invalidValue,
  reporter,
  unpackAndRun,
} from '../images/faults.js';
import { pixelFormatOf } from '../images/formats.js';
import { unpackColors } from '../images/unpack.js';
import { checkLevel, excessOf, levelShapeOf, placeIn } from './shapes.js';

/** The last arguments of a call that is given an image. */
export type Data = [format: number, type: number, pixels: ImagePointer];

const PROXIES: Record<number, number> = {
  [GL.GL_TEXTURE_1D]: GL.GL_PROXY_TEXTURE_1D,
  [GL.GL_TEXTURE_2D]: GL.GL_PROXY_TEXTURE_2D,
};

/** The calls whose target is `own`. */
function callsFor(context: Context, own: number) {
  const dimensions = own === GL.GL_TEXTURE_1D ? '1D' : '2D';

  function checkTarget(target: number): void {
    // Asking for the object names a target that is left out.
    if (target !== own && context.textures.boundTo(target)) invalidEnum('target', target);
  }

  function acceptedShape(level: number, internalFormat: number, width: number, height: number, border: number) {
    checkLevel(context, level);
    const shape = levelShapeOf(own, internalFormat, width, height, border);
    const excess = excessOf(context, level, shape);
    return excess ? invalidValue(excess) : shape;
  }

  const imageOf = (width: number, height: number, [format, type, pixels]: Data) =>
    sourceImage(context, shapeOf(width, height, pixelFormatOf(format, type), context.pixelStore.unpack), pixels);

  function proxyImage(
    level: number,
    internalFormat: number,
    width: number,
    height: number,
    border: number,
    [format, type]: Data,
  ): void {
    checkOutsidePrimitive(context);
    checkLevel(context, level);
    pixelFormatOf(format, type);
    const shape = levelShapeOf(own, internalFormat, width, height, border);
    const levels = context.textures.proxies[PROXIES[own]];
    if (levels) levels[level] = excessOf(context, level, shape) ? undefined : shape;
  }

  return {
    image(
      target: number,
      level: number,
      internalFormat: number,
      width: number,
      height: number,
      border: number,
      ...data: Data
    ): void {
      const name = `glTexImage${dimensions}`;
      if (target === PROXIES[own]) {
        // A proxy is a query, so it never goes into a list.
        attempt(() => proxyImage(level, internalFormat, width, height, border, data), reporter(context, name));
        return;
      }
      unpackAndRun(context, name, () => {
        checkTarget(target);
        const shape = acceptedShape(level, internalFormat, width, height, border);
        const image = imageOf(width, height, data);
        return () =>
          context.textures.boundTo(own).define(level, shape, image && unpackColors(image, context.state.pixel));
      });
    },
    subImage(target: number, level: number, x: number, y: number, width: number, height: number, ...data: Data): void {
      unpackAndRun(context, `glTexSubImage${dimensions}`, () => {
        checkTarget(target);
        checkLevel(context, level);
        const image = imageOf(width, height, data);
        return () => {
          const object = context.textures.boundTo(own);
          const place = placeIn(object, level, { x, y, width, height });
          if (image && width && height) object.write(level, unpackColors(image, context.state.pixel), ...place);
        };
      });
    },
    copy(target: number, level: number, internalFormat: number, area: Rectangle, border: number): void {
      checkTarget(target);
      checkWhole({ x: area.x, y: area.y }, -Infinity);
      if (internalFormat >= 1 && internalFormat <= 4) invalidEnum('internal format of a copy', internalFormat);
      const shape = acceptedShape(level, internalFormat, area.width, area.height, border);
      context.textures.boundTo(own).defineByCopy(level, shape, area);
    },
    subCopy(target: number, level: number, x: number, y: number, area: Rectangle): void {
      checkTarget(target);
      checkLevel(context, level);
      checkWhole({ x: area.x, y: area.y }, -Infinity);
      const object = context.textures.boundTo(own);
      object.copy(level, area, ...placeIn(object, level, { ...area, x, y }));
    },
  };
}

/** glTexImage, glTexSubImage, glCopyTexImage and glCopyTexSubImage. */
export function textureImageCalls(context: Context) {
  const [line, plane] = [callsFor(context, GL.GL_TEXTURE_1D), callsFor(context, GL.GL_TEXTURE_2D)];
  return {
    raw: {
      glTexImage1D: (
        target: number,
        level: number,
        internalFormat: number,
        width: number,
        border: number,
        ...data: Data
      ) => line.image(target, level, internalFormat, width, 1, border, ...data),
      glTexImage2D: plane.image,
      glTexSubImage1D: (target: number, level: number, x: number, width: number, ...data: Data) =>
        line.subImage(target, level, x, 0, width, 1, ...data),
      glTexSubImage2D: plane.subImage,
    },
    compiled: checked(context, {
      glCopyTexImage1D: (
        target: number,
        level: number,
        format: number,
        x: number,
        y: number,
        width: number,
        border: number,
      ) => line.copy(target, level, format, { x, y, width, height: 1 }, border),
      glCopyTexImage2D: (
        target: number,
        level: number,
        format: number,
        x: number,
        y: number,
        width: number,
        height: number,
        border: number,
      ) => plane.copy(target, level, format, { x, y, width, height }, border),
      glCopyTexSubImage1D: (target: number, level: number, toX: number, x: number, y: number, width: number) =>
        line.subCopy(target, level, toX, 0, { x, y, width, height: 1 }),
      glCopyTexSubImage2D: (
        target: number,
        level: number,
        toX: number,
        toY: number,
        x: number,
        y: number,
        width: number,
        height: number,
      ) => plane.subCopy(target, level, toX, toY, { x, y, width, height }),
    }),
  };
}
