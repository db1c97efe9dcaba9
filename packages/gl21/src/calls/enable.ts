import { refuse } from '@triptych/core/internal';
import * as GL from '../constants.js';
import type { Context } from '../context.js';
import { isEnabled, omittedName, setEnabled } from '../state/capabilities.js';
import { settleColorMaterial } from '../state/materials.js';
import { failEnum, isOneOf, run } from './arguments.js';

/** glEnable, glDisable and glHint. */
export function enableCalls(context: Context) {
  const { state } = context;
  const hintModes = run(GL.GL_DONT_CARE, 3);

  function turn(capability: number, on: boolean): undefined {
    const now = isEnabled(state, capability);
    if (now === undefined) {
      // The specification wants glEnableClientState for an array, but programs do this and drivers take it.
      const array = context.arrays.find(capability) ?? failEnum(context, capability, 'capability');
      if (array) context.arrays.enable(array, on);
      return;
    }
    if (now === on) return;
    const omitted = omittedName(capability);
    if (omitted) refuse('unsupported', `glEnable(${omitted}) is left out of triptych/gl21`);
    if (capability === GL.GL_COLOR_MATERIAL) settleColorMaterial(state);
    setEnabled(state, capability, on);
  }

  return {
    compiled: {
      glEnable: (capability: number) => turn(capability, true),
      glDisable: (capability: number) => turn(capability, false),
      glHint(target: number, mode: number): void {
        if (!Object.hasOwn(state.hints, target)) failEnum(context, target, 'hint');
        else if (isOneOf(context, mode, hintModes, 'hint mode')) state.hints[target] = mode;
      },
    },
  };
}
