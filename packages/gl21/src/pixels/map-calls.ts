import { read, type Source, saturate, type Target, write } from '../calls/arguments.js';
import * as GL from '../constants.js';
import type { Context } from '../context.js';
import { checkWhole, invalidEnum, invalidValue } from '../faults.js';
import { checked } from '../guards.js';
import { bytesOf } from '../images/client-image.js';
import { LIMITS } from '../state/state.js';
import { bytesIn, checkLength, memoryOf, NUMBER_TYPES, readNumbers } from '../vertices/number-types.js';

/** glPixelMap and glGetPixelMap. */
export function pixelMapCalls(context: Context) {
  const { pixelMaps } = context;
  const givesColors = (map: number) => (pixelMaps[map] ? map > GL.GL_PIXEL_MAP_S_TO_S : invalidEnum('pixel map', map));

  const setter =
    (suffix: 'f' | 'ui' | 'us') =>
    (map: number, size: number, source: Source): void => {
      const [type, isColor] = [NUMBER_TYPES[suffix], givesColors(map)];
      checkWhole({ size }, 1);
      if (size > LIMITS.pixelMapSize) invalidValue(`the size is ${size}; the limit is ${LIMITS.pixelMapSize}`);
      if (map <= GL.GL_PIXEL_MAP_I_TO_A && size & (size - 1))
        invalidValue(`the size is ${size}; a map of indices needs a power of two`);
      const values = suffix === 'f' ? Float64Array.from(read(source, 'f', size)) : new Float64Array(size);
      if (suffix !== 'f') {
        const memory = memoryOf(typeof source === 'number' ? [source] : source);
        checkLength(Math.floor(bytesIn(memory, type) / type.bytes), size);
        readNumbers(memory, type, 0, size, isColor, values, 0);
      }
      pixelMaps[map] = Array.from(values, (value) => (isColor ? saturate(value) : value));
    };

  const getter =
    (suffix: 'f' | 'ui' | 'us') =>
    (map: number, target?: Target): number[] => {
      const scale = givesColors(map) ? NUMBER_TYPES[suffix].scale : 1;
      const values = pixelMaps[map].map((value) => (suffix === 'f' ? value : Math.round(value / scale)));
      if (suffix !== 'us' || !ArrayBuffer.isView(target)) return write(target, suffix === 'f' ? 'f' : 'i', values);
      checkLength(Math.floor(target.byteLength / 2), values.length);
      bytesOf(target).set(bytesOf(Uint16Array.from(values)));
      return values;
    };

  return {
    compiled: checked(context, { glPixelMapfv: setter('f'), glPixelMapuiv: setter('ui'), glPixelMapusv: setter('us') }),
    immediate: checked(context, {
      glGetPixelMapfv: getter('f'),
      glGetPixelMapuiv: getter('ui'),
      glGetPixelMapusv: getter('us'),
    }),
  };
}
