// Colour that is looked up for each pixel. Colour maps and textures prepare it themselves, so that an app ships only
// the kind that it imports.
import { type Check, satisfying } from '../support/checks.js';
import type { Picture } from '../support/pixels.js';

/** The most steps of a colour map. */
export const MOST_STEPS = 1024;

/**
 * How a scalar finds its step in a colour map. Its share of the range, from -0.5 to 0.5, is `(scalar - middle) * scale`;
 * or, if `logScale` is not 0, that times the logarithm of this to base 2.
 */
export interface ScalarMapping {
  readonly middle: number;
  readonly scale: number;
  readonly logScale: number;
  /** The share by which rounding may have moved a scalar. */
  readonly slack: number;
  readonly steps: number;
}

/** What the renderer needs of a colour map or a texture. It is replaced, never changed. */
export interface Texels {
  readonly kind: 'ColorMap' | 'ImageTexture';
  /** One picture, or a whole chain of mipmaps. The same array for as long as the pixels are the same. */
  readonly levels: readonly Picture[];
  readonly translucent: boolean;
  /** Of a colour map, whose pixels are: below the range, each step, above the range, and NaN. */
  readonly mapping?: ScalarMapping;
}

/** A colour map or a texture. */
export type ColorSource = object;

/** The present texels of each source. */
export const sourceTexels = /* @__PURE__ */ new WeakMap<ColorSource, Texels>();

/** The present texels of a source that has been checked. */
export function texelsOf(source: ColorSource): Texels {
  return sourceTexels.get(source) as Texels;
}

/** Accepts a source of one kind. */
export function checkColorSource(kind: Texels['kind']): Check {
  return satisfying(`a ${kind}`, (value) => sourceTexels.get(value as ColorSource)?.kind === kind);
}

/** Whether any of the RGBA8 pixels lets something through. */
export function hasTranslucentPixel(data: Uint8Array): boolean {
  for (let i = 3; i < data.length; i += 4) if (data[i] < 255) return true;
  return false;
}
