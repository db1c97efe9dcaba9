// What is drawn at the raster position: sections 3.6.4, 3.7 and 4.3.3 of the specification.
import type { Rectangle } from '@triptych/core';
import * as GL from '../constants.js';
import type { Context } from '../context.js';
import { type ClientImage, type ImagePointer, shapeOf, sourceImage } from '../images/client-image.js';
import { checkWhole, invalidEnum, invalidValue, leftOut, unpackAndRun } from '../images/faults.js';
import { BITMAP, type PixelFormat, pixelFormatOf } from '../images/formats.js';
import { copyFrame, partOfFrame, scratchTexture } from '../images/frame.js';
import { unpackBitmap, unpackColors } from '../images/unpack.js';
import { maxSideOf } from '../textures/shapes.js';

/** Mesa's: it keeps a position that rounding has left just short of a whole pixel on that pixel. */
const NUDGE = 1e-4;

const isDrawn = ({ state, selection }: Context) => state.current.raster.valid && selection.mode === GL.GL_RENDER;

function imageOf(
  context: Context,
  width: number,
  height: number,
  format: PixelFormat,
  pointer: ImagePointer,
): ClientImage | undefined {
  const shape = shapeOf(width, height, format, context.pixelStore.unpack);
  const limit = maxSideOf(context);
  if (Math.max(width, height) > limit) invalidValue(`the image is ${width} by ${height}; the limit is ${limit}`);
  return width && height ? sourceImage(context, shape, pointer) : undefined;
}

/** glBitmap. In a list, the bits are unpacked once. */
export function bitmap(
  context: Context,
  width: number,
  height: number,
  origin: number[],
  move: number[],
  pointer: ImagePointer,
): void {
  unpackAndRun(context, 'glBitmap', () => {
    const image = imageOf(context, width, height, BITMAP, pointer);
    const mask = image && unpackBitmap(image);
    return () => {
      const { valid, position } = context.state.current.raster;
      if (mask && isDrawn(context)) {
        const [x, y] = origin.map((each, axis) => Math.floor(position[axis] + NUDGE - each));
        context.drawer.drawImage({ x, y, width, height, mask });
      }
      if (!valid) return;
      position[0] += move[0];
      position[1] += move[1];
    };
  });
}

/** glDrawPixels. */
export function drawPixels(
  context: Context,
  width: number,
  height: number,
  format: number,
  type: number,
  pointer: ImagePointer,
): void {
  unpackAndRun(context, 'glDrawPixels', () => {
    const image = imageOf(context, width, height, pixelFormatOf(format, type), pointer);
    return () => {
      if (!image || !isDrawn(context)) return;
      const [x, y] = context.state.current.raster.position.map(Math.round);
      context.drawer.drawImage({ x, y, width, height, colors: unpackColors(image, context.state.pixel).data });
    };
  });
}

/** glCopyPixels. It goes by way of a texture, so the two rectangles may overlap. */
export function copyPixels(context: Context, area: Rectangle, type: number): void {
  checkWhole({ x: area.x, y: area.y }, -Infinity);
  checkWhole({ width: area.width, height: area.height });
  if (type === GL.GL_DEPTH || type === GL.GL_STENCIL) leftOut('glCopyPixels of GL_DEPTH or GL_STENCIL');
  if (type !== GL.GL_COLOR) invalidEnum('type', type);
  const part = isDrawn(context) && partOfFrame(context, area);
  if (!part) return;
  const { renderer, state, drawer } = context;
  const [x, y] = [part.x, part.y].map(
    (skipped, axis) => Math.round(state.current.raster.position[axis]) + skipped * state.pixel.zoom[axis],
  );
  const texture = scratchTexture(renderer.device, part.region);
  try {
    copyFrame(context, part.region, { texture, x: 0, y: 0, bottomFirst: false, swizzle: [0, 1, 2, 3] });
    drawer.drawImage({ x, y, width: texture.width, height: texture.height, colors: texture });
  } finally {
    renderer.device.destroy(texture);
  }
}
