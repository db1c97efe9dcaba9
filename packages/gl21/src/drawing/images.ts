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
