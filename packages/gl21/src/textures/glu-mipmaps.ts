import { completeMipmaps, rescale } from '@triptych/core/internal';
import * as GL from '../constants.js';
import type { Context } from '../context.js';
import { shapeOf, sourceImage } from '../images/client-image.js';
import { attempt, checkWhole, invalidEnum, invalidValue, unpackAndRun } from '../images/faults.js';
import { pixelFormatOf } from '../images/formats.js';
import { NO_TRANSFER, unpackColors } from '../images/unpack.js';
import type { Data } from './image-calls.js';
import { initialLayout } from './pixel-store.js';
import { levelShapeOf, maxSideOf } from './shapes.js';

const GLU_ERRORS: Record<number, number> = {
  [GL.GL_INVALID_ENUM]: GL.GLU_INVALID_ENUM,
  [GL.GL_INVALID_VALUE]: GL.GLU_INVALID_VALUE,
  [GL.GL_INVALID_OPERATION]: GL.GLU_INVALID_OPERATION,
};

/** GLU's choice: the power of two below, unless the side is at least one and a half times that. */
function nearestPowerOfTwo(side: number): number {
  const below = 2 ** (31 - Math.clz32(side));
  return side < 1.5 * below ? below : 2 * below;
}

/** gluBuild1DMipmaps and gluBuild2DMipmaps. They return 0 or a GLU error. */
export function gluMipmapCalls(context: Context) {
  function build(
    name: string,
    own: number,
    target: number,
    internalFormat: number,
    width: number,
    height: number,
    data: Data,
  ): number {
    const [format, type, pixels] = data;
    if (target !== own) invalidEnum('target', target);
    checkWhole({ width, height }, 1);
    levelShapeOf(own, internalFormat, width, height, 0);
    const shape = shapeOf(width, height, pixelFormatOf(format, type), context.pixelStore.unpack);
    const image = sourceImage(context, shape, pixels) ?? invalidValue('there are no pixels');
    const sides = [width, height].map(nearestPowerOfTwo);
    const excess = Math.max(...sides.map((side) => side / maxSideOf(context)), 1);
    const [across, up] = sides.map((side) => Math.max(side / excess, 1));
    const chain = completeMipmaps([rescale(unpackColors(image, NO_TRANSFER), across, up)]);
    const rgba = pixelFormatOf(GL.GL_RGBA, GL.GL_UNSIGNED_BYTE);
    unpackAndRun(context, name, () => () => {
      chain.forEach(({ width, height, data: bytes }, level) => {
        const colors = unpackColors({ ...shapeOf(width, height, rgba, initialLayout()), bytes }, context.state.pixel);
        context.textures.boundTo(own).define(level, levelShapeOf(own, internalFormat, width, height, 0), colors);
      });
    });
    return 0;
  }
  const guarded = (...args: Parameters<typeof build>) =>
    attempt(
      () => build(...args),
      (code) => GLU_ERRORS[code],
    );
  return {
    raw: {
      gluBuild1DMipmaps: (target: number, internalFormat: number, width: number, ...data: Data): number =>
        guarded('gluBuild1DMipmaps', GL.GL_TEXTURE_1D, target, internalFormat, width, 1, data),
      gluBuild2DMipmaps: (
        target: number,
        internalFormat: number,
        width: number,
        height: number,
        ...data: Data
      ): number => guarded('gluBuild2DMipmaps', GL.GL_TEXTURE_2D, target, internalFormat, width, height, data),
    },
  };
}
