import { refuse } from '@triptych/core/internal';
import { failEnum, isValid } from '../calls/arguments.js';
import * as GL from '../constants.js';
import type { Context } from '../context.js';
import { LIMITS } from '../state/state.js';
import type { ClientArray, Pointer } from './client-arrays.js';
import { memoryOf, typeOf } from './number-types.js';
import { Slot } from './slots.js';

/** The components of texture coordinates, colour, normal and position in each interleaved format, from GL_V2F on. */
const INTERLEAVED = [
  [0, 0, 0, 2],
  [0, 0, 0, 3],
  [0, 'bytes', 0, 2],
  [0, 'bytes', 0, 3],
  [0, 3, 0, 3],
  [0, 0, 3, 3],
  [0, 4, 3, 3],
  [2, 0, 0, 3],
  [4, 0, 0, 4],
  [2, 'bytes', 0, 3],
  [2, 3, 0, 3],
  [2, 0, 3, 3],
  [2, 4, 3, 3],
  [4, 4, 3, 4],
] as const;

/** Whether `value` can count things or bytes. If not, records GL_INVALID_VALUE. */
export function isCount(context: Context, what: string, value: number): boolean {
  return isValid(context, Number.isSafeInteger(value) && value >= 0, what, value, 'a whole number, 0 or more');
}

/** The calls that say where the arrays are. Like all client state, they are never compiled. */
export function arrayCalls(context: Context) {
  const { arrays } = context;
  const { position, slots } = arrays;

  /** `skip` is how many bytes past the pointer the array starts. */
  function point(array: ClientArray, size: number, code: number, stride: number, pointer: Pointer, skip = 0): boolean {
    const type = typeOf(code, array.types) ?? failEnum(context, code, `type of ${array.label}`);
    if (!type) return false;
    if (!array.sizes.includes(size))
      return isValid(context, false, 'the size', size, [...array.sizes].sort().join(' or '));
    const offset = typeof pointer === 'number' ? pointer : 0;
    if (!isCount(context, 'the stride', stride) || !isCount(context, 'the offset', offset)) return false;
    const isOffset = typeof pointer === 'number' || pointer == null;
    const buffer = arrays.buffers.bound.get(GL.GL_ARRAY_BUFFER);
    if (buffer && !isOffset) {
      context.fail(GL.GL_INVALID_OPERATION, `buffer ${buffer.name} is bound, so the pointer must be an offset`);
      return false;
    }
    if (Array.isArray(pointer) && stride % type.bytes !== 0) {
      refuse('invalid-value', `the stride is ${stride}; in an array of numbers it must be a multiple of ${type.bytes}`);
    }
    const memory = isOffset ? [] : memoryOf(pointer);
    Object.assign(array, { size, type, stride, pointer, buffer, memory, offset: offset + skip });
    return true;
  }

  function enable(capability: number, enabled: boolean): void {
    const array = arrays.named(capability) ?? failEnum(context, capability, 'client array');
    if (array) array.enabled = enabled;
  }

  function glInterleavedArrays(format: number, stride: number, pointer: Pointer): void {
    const parts: readonly (number | 'bytes')[] | undefined = INTERLEAVED[format - GL.GL_V2F];
    if (!parts) {
      failEnum(context, format, 'interleaved format');
      return;
    }
    if (Array.isArray(pointer) && parts.includes('bytes')) {
      refuse('invalid-value', 'a format with C4UB mixes bytes and floats; it needs a typed array');
    }
    const lengths = parts.map((part) => (part === 'bytes' ? 4 : 4 * part));
    const step = stride || lengths.reduce((sum, length) => sum + length);
    const targets = [arrays.texCoord, slots[Slot.color], slots[Slot.normal], position];
    let skip = 0;
    for (const [i, part] of parts.entries()) {
      const [size, type] = part === 'bytes' ? [4, GL.GL_UNSIGNED_BYTE] : [part, GL.GL_FLOAT];
      if (size && !point(targets[i], size, type, step, pointer, skip)) return;
      skip += lengths[i];
    }
    for (const [i, array] of targets.entries()) array.enabled = parts[i] !== 0;
    for (const slot of [Slot.secondaryColor, Slot.fogCoord, Slot.edgeFlag]) slots[slot].enabled = false;
    arrays.colorIndex.enabled = false;
  }

  const sized = (array: () => ClientArray) => (size: number, type: number, stride: number, pointer: Pointer) =>
    void point(array(), size, type, stride, pointer);
  const typed = (array: ClientArray) => (type: number, stride: number, pointer: Pointer) =>
    void point(array, array.size, type, stride, pointer);

  // Raw, because they neither draw nor change how waiting vertices are drawn.
  return {
    raw: {
      glVertexPointer: sized(() => position),
      glColorPointer: sized(() => slots[Slot.color]),
      glSecondaryColorPointer: sized(() => slots[Slot.secondaryColor]),
      glTexCoordPointer: sized(() => arrays.texCoord),
      glNormalPointer: typed(slots[Slot.normal]),
      glFogCoordPointer: typed(slots[Slot.fogCoord]),
      glEdgeFlagPointer(stride: number, pointer: Pointer): void {
        point(slots[Slot.edgeFlag], 1, GL.GL_UNSIGNED_BYTE, stride, pointer);
      },
      glInterleavedArrays,
      glEnableClientState: (capability: number): void => enable(capability, true),
      glDisableClientState: (capability: number): void => enable(capability, false),
      glClientActiveTexture(name: number): void {
        const unit = name - GL.GL_TEXTURE0;
        if (Number.isInteger(unit) && unit >= 0 && unit < LIMITS.textureUnits) arrays.activeUnit = unit;
        else failEnum(context, name, 'texture unit');
      },
    },
    immediate: {
      glGetPointerv(name: number, target?: unknown[]): Pointer | undefined {
        const selecting = name === GL.GL_SELECTION_BUFFER_POINTER;
        const pointer = selecting ? context.selection.buffer : arrays.named(name, 'pointer')?.pointer;
        if (pointer === undefined) return failEnum(context, name, 'pointer');
        if (target) target[0] = pointer;
        return pointer;
      },
    },
  };
}
