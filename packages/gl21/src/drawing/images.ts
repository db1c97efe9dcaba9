import type { Texture } from '@triptych/core';

/** What glBitmap, glDrawPixels and glCopyPixels draw. Depth, fog and texture coordinates are the raster position's. */
export type WindowImage = {
  /** Where the image's bottom left corner goes, in window coordinates. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
} & (
  | {
      /** One byte a pixel, bottom row first. Those that are not 0 take the raster colour. */
      readonly mask: Uint8Array;
    }
  | {
      /**
       * RGBA bytes, bottom row first, which are not kept; or a texture of the image's size, top row first, which may be
       * destroyed after the call. Either is scaled by glPixelZoom.
       */
      readonly colors: Uint8Array | Texture;
    }
);

/** The rectangles that an image covers, each as left, bottom, right and top, in whole pixels. */
export function areasOf(image: WindowImage, [zoomX, zoomY]: readonly number[]): number[] {
  const { x, y, width, height } = image;
  // A pixel whose centre is on a left or a bottom edge is covered.
  if ('colors' in image) return [x, y, x + width * zoomX, y + height * zoomY].map((side) => Math.ceil(side - 0.5));
  // Runs of set bits need no texture, so the glyphs of a string join in one draw.
  const [left, bottom] = [Math.floor(x), Math.floor(y)];
  const areas: number[] = [];
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const start = column;
      while (column < width && image.mask[row * width + column]) column++;
      if (column > start) areas.push(left + start, bottom + row, left + column, bottom + row + 1);
    }
  }
  return areas;
}

/** The scale and the offset from a pixel, counted from the top left, to the coordinates in an image's texture. */
export function mappingOf(
  image: WindowImage,
  [zoomX, zoomY]: readonly number[],
  frameHeight: number,
  topFirst: boolean,
): number[] {
  const [width, height] = [image.width * zoomX, image.height * zoomY];
  // The margin gives a pixel centre on the edge between two texels to the right or the upper one.
  const [left, top] = [(1 / 256 - image.x) / width, (frameHeight + 1 / 256 - image.y) / height];
  return topFirst ? [1 / width, 1 / height, left, 1 - top] : [1 / width, -1 / height, left, top];
}
