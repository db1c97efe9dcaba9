import * as GL from '../constants.js';
import type { Context } from '../context.js';
import { GROUP_OF_CAPABILITY } from '../state/capabilities.js';
import { copyInto, copyOf } from '../state/copy.js';
import { settleColorMaterial } from '../state/materials.js';
import { LIMITS, type State } from '../state/state.js';
import { FIXED_TARGETS } from '../state/targets.js';

/** How deep both attribute stacks are. */
export const ATTRIBUTE_STACK_DEPTH = 16;

type Restore = () => void;

/** The part of the state that each bit saves, besides its capabilities. */
const GROUPS: Readonly<Record<Exclude<keyof State, 'enabled'>, number>> = {
  accumulation: GL.GL_ACCUM_BUFFER_BIT,
  color: GL.GL_COLOR_BUFFER_BIT,
  current: GL.GL_CURRENT_BIT,
  depth: GL.GL_DEPTH_BUFFER_BIT,
  evaluators: GL.GL_EVAL_BIT,
  fog: GL.GL_FOG_BIT,
  hints: GL.GL_HINT_BIT,
  lighting: GL.GL_LIGHTING_BIT,
  line: GL.GL_LINE_BIT,
  list: GL.GL_LIST_BIT,
  multisample: GL.GL_MULTISAMPLE_BIT,
  pixel: GL.GL_PIXEL_MODE_BIT,
  point: GL.GL_POINT_BIT,
  polygon: GL.GL_POLYGON_BIT,
  polygonStipple: GL.GL_POLYGON_STIPPLE_BIT,
  scissor: GL.GL_SCISSOR_BIT,
  stencil: GL.GL_STENCIL_BUFFER_BIT,
  texture: GL.GL_TEXTURE_BIT,
  transform: GL.GL_TRANSFORM_BIT,
  viewport: GL.GL_VIEWPORT_BIT,
};

/** Saves some properties of an object. */
function keep<T extends object>(owner: T, ...keys: (keyof T)[]): Restore {
  const values = keys.map((key) => owner[key]);
  return () => keys.forEach((key, i) => void Object.assign(owner, { [key]: values[i] }));
}

function saveCapabilities({ enabled }: State, mask: number): Restore {
  const before = new Set(enabled);
  return () => {
    for (const [capability, group] of GROUP_OF_CAPABILITY) {
      if (mask & (group | GL.GL_ENABLE_BIT)) enabled[before.has(capability) ? 'add' : 'delete'](capability);
    }
  };
}

/** Sprites belong to the point group, though they are kept with the texture units. */
function sparingSprites({ texture }: State, restore: Restore): Restore {
  return () => {
    const sprites = texture.units.map((unit) => keep(unit, 'coordReplace'));
    for (const step of [restore, ...sprites]) step();
  };
}

function save({ state, textures }: Context, mask: number): Restore[] {
  const saved = [saveCapabilities(state, mask)];
  for (const [name, bit] of Object.entries(GROUPS) as [keyof typeof GROUPS, number][]) {
    if (!(mask & bit)) continue;
    const copy = copyOf(state[name]);
    const restore = () => copyInto(state[name], copy);
    saved.push(name === 'texture' ? sparingSprites(state, restore) : restore);
  }
  for (const unit of state.texture.units.slice(0, LIMITS.textureUnits)) {
    if (mask & GL.GL_POINT_BIT) saved.push(keep(unit, 'coordReplace'));
    if (mask & GL.GL_ENABLE_BIT)
      saved.push(keep(unit.enabled, ...FIXED_TARGETS), ...unit.gen.map((gen) => keep(gen, 'enabled')));
  }
  if (mask & GL.GL_TEXTURE_BIT) saved.push(textures.saveBound());
  return saved;
}

/** The attribute stacks, of the server and of the client. */
export function attributeCalls(context: Context) {
  const { server, client } = context.attributeStacks;

  function push(stack: Restore[][], saving: () => Restore[]): void {
    if (stack.length < ATTRIBUTE_STACK_DEPTH) stack.push(saving());
    else context.fail(GL.GL_STACK_OVERFLOW, `the stack holds ${ATTRIBUTE_STACK_DEPTH} sets of attributes already`);
  }

  function pop(stack: Restore[][]): void {
    const saved = stack.pop();
    if (!saved) context.fail(GL.GL_STACK_UNDERFLOW, 'no attributes were pushed');
    for (const restore of saved ?? []) restore();
  }

  function saveClient(mask: number): Restore[] {
    const { arrays, pixelStore } = context;
    const saved = mask & GL.GL_CLIENT_VERTEX_ARRAY_BIT ? [arrays.save()] : [];
    const layouts = pixelStore.save();
    return mask & GL.GL_CLIENT_PIXEL_STORE_BIT ? [...saved, () => pixelStore.restore(layouts)] : saved;
  }

  return {
    compiled: {
      glPushAttrib(mask: number): void {
        settleColorMaterial(context.state);
        push(server, () => save(context, mask));
      },
      glPopAttrib(): void {
        settleColorMaterial(context.state);
        pop(server);
      },
    },
    immediate: {
      glPushClientAttrib: (mask: number): void => push(client, () => saveClient(mask)),
      glPopClientAttrib: (): void => pop(client),
    },
  };
}
