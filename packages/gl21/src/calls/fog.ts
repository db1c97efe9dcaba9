import * as GL from '../constants.js';
import type { Context } from '../context.js';
import {
  assign,
  failEnum,
  isOneOf,
  isValid,
  read,
  readColor,
  type Source,
  type Suffix,
  saturate,
} from './arguments.js';
import { parameterForms } from './forms.js';

/** glFog. */
export function fogCalls(context: Context) {
  const { fog } = context.state;

  function set(suffix: Suffix, parameter: number, source: Source): void {
    const [value] = read(source, suffix, 1);
    if (parameter === GL.GL_FOG_COLOR) assign(fog.color, readColor(source, suffix).map(saturate));
    else if (parameter === GL.GL_FOG_START) fog.start = value;
    else if (parameter === GL.GL_FOG_END) fog.end = value;
    else if (parameter === GL.GL_FOG_DENSITY) {
      if (isValid(context, value >= 0, 'the density', value, '0 or more')) fog.density = value;
    } else if (parameter === GL.GL_FOG_MODE) {
      if (isOneOf(context, value, [GL.GL_LINEAR, GL.GL_EXP, GL.GL_EXP2], 'fog mode')) fog.mode = value;
    } else if (parameter === GL.GL_FOG_COORD_SRC) {
      if (isOneOf(context, value, [GL.GL_FOG_COORD, GL.GL_FRAGMENT_DEPTH], 'fog source')) fog.coordSource = value;
    } else if (parameter === GL.GL_FOG_INDEX) fog.index = value;
    else failEnum(context, parameter, 'parameter of fog');
  }

  return { compiled: parameterForms(context, 'glFog', [GL.GL_FOG_COLOR], set) };
}
