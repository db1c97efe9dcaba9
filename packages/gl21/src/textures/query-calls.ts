import type { Pixels } from '@triptych/core/internal';
import { type Target, write } from '../calls/arguments.js';
import { forms } from '../calls/forms.js';
import * as GL from '../constants.js';
import type { Context } from '../context.js';
import { shapeOf } from '../images/client-image.js';
import { checked, invalidEnum, invalidOperation, promised } from '../images/faults.js';
import { pixelFormatOf } from '../images/formats.js';
import { ONE, ZERO } from '../images/frame.js';
import { colorsOf, type ImageDestination, pack, writerOf } from '../images/pack.js';
import { NO_TRANSFER } from '../images/unpack.js';
import type { LevelShape } from './level.js';
import { checkLevel } from './shapes.js';

function levelParameter(level: LevelShape | undefined, name: number, isProxy: boolean): number {
  if (name >= GL.GL_TEXTURE_RED_SIZE && name <= GL.GL_TEXTURE_INTENSITY_SIZE)
    return level?.base.components.includes(name) ? 8 : 0;
  switch (name) {
    case GL.GL_TEXTURE_WIDTH:
      return level?.width ?? 0;
    case GL.GL_TEXTURE_HEIGHT:
      return level?.height ?? 0;
    case GL.GL_TEXTURE_DEPTH:
      return level ? 1 : 0;
    case GL.GL_TEXTURE_BORDER:
      return level?.inside.x ?? 0;
    case GL.GL_TEXTURE_INTERNAL_FORMAT:
      return level ? internalFormatOf(level) : isProxy ? 0 : 1;
    case GL.GL_TEXTURE_DEPTH_SIZE:
    case GL.GL_TEXTURE_COMPRESSED:
      return 0;
    case GL.GL_TEXTURE_COMPRESSED_IMAGE_SIZE:
      return invalidOperation('the texture is not compressed');
    default:
      return invalidEnum('parameter', name);
  }
}

/** A generic compressed format that is not compressed reads as its base format. */
function internalFormatOf({ internalFormat, base }: LevelShape): number {
  return internalFormat >= GL.GL_COMPRESSED_ALPHA && internalFormat <= GL.GL_COMPRESSED_RGBA
    ? base.name
    : internalFormat;
}

/** glGetTexLevelParameter and glGetTexImage. */
export function textureQueryCalls(context: Context) {
  function getImage(target: number, index: number, format: number, type: number, pixels: ImageDestination) {
    const object = context.textures.boundTo(target);
    checkLevel(context, index);
    const pixelFormat = pixelFormatOf(format, type);
    const level = object.levels[index];
    if (!level) return;
    const { width, height, base } = level;
    const writer = writerOf(context, shapeOf(width, height, pixelFormat, context.pixelStore.pack), pixels);
    const store = ({ data }: Pixels) => {
      const byteAt = (x: number, y: number, channel: number) => {
        const source = base.returned[channel];
        return source < ZERO ? data[4 * (y * width + x) + source] : source === ONE ? 255 : 0;
      };
      writer((image) => pack(image, { x: 0, y: 0, width, height, valueAt: colorsOf(byteAt, NO_TRANSFER) }));
    };
    const texels = object.read(level);
    return texels instanceof Promise ? texels.then(store) : store(texels);
  }

  return {
    immediate: checked(
      context,
      forms(
        'glGetTexLevelParameter',
        ['f', 'i'],
        (suffix) =>
          (target: number, level: number, name: number, values?: Target): number[] => {
            const proxies = context.textures.proxies[target];
            const levels = proxies ?? context.textures.boundTo(target).levels;
            checkLevel(context, level);
            return write(values, suffix, [levelParameter(levels[level], name, !!proxies)]);
          },
        'v',
      ),
    ),
    raw: {
      /** Fills `pixels` at once, unless the level comes from a recent copy of the frame: then await the result. */
      glGetTexImage: <Destination extends ImageDestination>(
        target: number,
        level: number,
        format: number,
        type: number,
        pixels: Destination,
      ) => promised(context, 'glGetTexImage', pixels, () => getImage(target, level, format, type, pixels)),
    },
  };
}
