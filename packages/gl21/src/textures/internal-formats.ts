// The internal formats of textures: tables 3.15 to 3.17. Each is stored as RGBA8, whatever sizes it asks for.

import { hex } from '../calls/arguments.js';
import * as GL from '../constants.js';
import { invalidValue, leftOut } from '../images/faults.js';
import { ONE, type Swizzle, ZERO } from '../images/frame.js';

/** What the texels of an internal format hold. */
export interface BaseFormat {
  readonly name: number;
  /** From a colour to the stored texel, which is what a sampler gives. */
  readonly stored: Swizzle;
  /** From the stored texel to what glGetTexImage gives: table 6.1. */
  readonly returned: Swizzle;
  /** The GL_TEXTURE_*_SIZE queries that are not 0. */
  readonly components: readonly number[];
}

const RGB_SIZES = [GL.GL_TEXTURE_RED_SIZE, GL.GL_TEXTURE_GREEN_SIZE, GL.GL_TEXTURE_BLUE_SIZE];

/** Each base format, with the range of its sized formats and with its other names. */
const FORMATS: readonly (BaseFormat & { sized: [number, number]; others: number[] })[] = [
  {
    name: GL.GL_ALPHA,
    stored: [ZERO, ZERO, ZERO, 3],
    returned: [ZERO, ZERO, ZERO, 3],
    components: [GL.GL_TEXTURE_ALPHA_SIZE],
    sized: [GL.GL_ALPHA4, GL.GL_ALPHA16],
    others: [GL.GL_COMPRESSED_ALPHA],
  },
  {
    name: GL.GL_LUMINANCE,
    stored: [0, 0, 0, ONE],
    returned: [0, ZERO, ZERO, ONE],
    components: [GL.GL_TEXTURE_LUMINANCE_SIZE],
    sized: [GL.GL_LUMINANCE4, GL.GL_LUMINANCE16],
    others: [1, GL.GL_COMPRESSED_LUMINANCE],
  },
  {
    name: GL.GL_LUMINANCE_ALPHA,
    stored: [0, 0, 0, 3],
    returned: [0, ZERO, ZERO, 3],
    components: [GL.GL_TEXTURE_LUMINANCE_SIZE, GL.GL_TEXTURE_ALPHA_SIZE],
    sized: [GL.GL_LUMINANCE4_ALPHA4, GL.GL_LUMINANCE16_ALPHA16],
    others: [2, GL.GL_COMPRESSED_LUMINANCE_ALPHA],
  },
  {
    name: GL.GL_INTENSITY,
    stored: [0, 0, 0, 0],
    returned: [0, ZERO, ZERO, ONE],
    components: [GL.GL_TEXTURE_INTENSITY_SIZE],
    sized: [GL.GL_INTENSITY4, GL.GL_INTENSITY16],
    others: [GL.GL_COMPRESSED_INTENSITY],
  },
  {
    name: GL.GL_RGB,
    stored: [0, 1, 2, ONE],
    returned: [0, 1, 2, ONE],
    components: RGB_SIZES,
    sized: [GL.GL_RGB4, GL.GL_RGB16],
    others: [3, GL.GL_R3_G3_B2, GL.GL_COMPRESSED_RGB],
  },
  {
    name: GL.GL_RGBA,
    stored: [0, 1, 2, 3],
    returned: [0, 1, 2, 3],
    components: [...RGB_SIZES, GL.GL_TEXTURE_ALPHA_SIZE],
    sized: [GL.GL_RGBA2, GL.GL_RGBA16],
    others: [4, GL.GL_COMPRESSED_RGBA],
  },
];

/** The base format of an internal format. Ends the call if it is none. */
export function baseFormatOf(format: number): BaseFormat {
  const within = (first: number, last: number) => format >= first && format <= last;
  if (format === GL.GL_DEPTH_COMPONENT || within(GL.GL_DEPTH_COMPONENT16, GL.GL_DEPTH_COMPONENT32)) {
    leftOut('a texture of GL_DEPTH_COMPONENT');
  }
  if (within(GL.GL_SRGB, GL.GL_COMPRESSED_SLUMINANCE_ALPHA)) leftOut('a texture of GL_SRGB or GL_SLUMINANCE');
  return (
    FORMATS.find(({ name, sized, others }) => name === format || within(...sized) || others.includes(format)) ??
    invalidValue(`${hex(format)} is no internal format`)
  );
}

/** Rearranges RGBA values in place. `one` is the value of a full channel. */
export function applySwizzle(values: Uint8Array | number[], swizzle: Swizzle, one = 255): void {
  // Backwards, because a swizzle copies red into the others and never the reverse.
  for (let channel = 3; channel >= 0; channel--) {
    const source = swizzle[channel];
    if (source === channel) continue;
    const constant = source === ONE ? one : 0;
    for (let at = 0; at < values.length; at += 4) values[at + channel] = source < ZERO ? values[at + source] : constant;
  }
}
