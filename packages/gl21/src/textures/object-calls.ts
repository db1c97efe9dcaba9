import { numbersAt, read, type Source, saturate, type Target, write } from '../calls/arguments.js';
import * as GL from '../constants.js';
import type { Context } from '../context.js';
import { checked, checkWhole, invalidEnum, invalidValue } from '../images/faults.js';

/** The most names that one call may ask for. */
const MAX_NAMES = 2 ** 20;

const namesAt = (source: Source, count: number): number[] => {
  checkWhole({ n: count });
  return read(source, 'i', count).map((name) => name >>> 0);
};

/** Texture names, their bindings, and the active unit. */
export function textureObjectCalls(context: Context) {
  return {
    compiled: checked(context, {
      glActiveTexture(unit: number): void {
        const { texture } = context.state;
        if (!texture.units[unit - GL.GL_TEXTURE0]) invalidEnum('texture unit', unit);
        texture.activeUnit = unit - GL.GL_TEXTURE0;
      },
      glBindTexture: (target: number, name: number): void => context.textures.bind(target, name >>> 0),
      glPrioritizeTextures(count: number, names: Source, priorities: Source): void {
        const objects = namesAt(names, count).map((name) => context.textures.named(name));
        const values = read(priorities, 'f', count);
        for (const [i, object] of objects.entries()) if (object) object.parameters.priority = saturate(values[i]);
      },
    }),
    immediate: checked(context, {
      glGenTextures(count: number, names?: Target): number[] {
        checkWhole({ n: count });
        if (count > MAX_NAMES) invalidValue(`n is ${count}; the limit is ${MAX_NAMES}`);
        if (ArrayBuffer.isView(names)) numbersAt(names, 'i', count);
        return write(
          names,
          'i',
          Array.from({ length: count }, () => context.textures.generate()),
        );
      },
      glDeleteTextures(count: number, names: Source): void {
        for (const name of namesAt(names, count)) context.textures.delete(name);
      },
      glIsTexture: (name: number): boolean => !!context.textures.named(name),
      /** Every texture is resident, so the last argument is left as it is. */
      glAreTexturesResident(count: number, names: Source, _residences?: Target): boolean {
        for (const name of namesAt(names, count))
          if (!context.textures.named(name)) invalidValue(`${name} is no texture`);
        return true;
      },
    }),
  };
}
