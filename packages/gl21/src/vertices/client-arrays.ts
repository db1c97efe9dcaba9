import * as GL from '../constants.js';
import { ARRAY_NAMES, type ArrayNames } from './array-names.js';
import { BUFFER_BINDINGS, type BufferObject, BufferObjects } from './buffer-objects.js';
import {
  bytesIn,
  COLOR_TYPES,
  COORDINATE_TYPES,
  type Memory,
  NORMAL_TYPES,
  NUMBER_TYPES,
  type NumberType,
  readNumbers,
  type TypeSuffix,
} from './number-types.js';
import { SLOT_SIZES, Slot } from './slots.js';

/** An array, or with a buffer bound, a byte offset. */
export type Pointer = number | readonly number[] | ArrayBufferView | ArrayBuffer | null;

/** What each kind of array holds and allows. */
const KINDS = {
  VERTEX: { sizes: [4, 2, 3], types: COORDINATE_TYPES },
  NORMAL: { sizes: [3], types: NORMAL_TYPES, normalised: true },
  COLOR: { sizes: [4, 3], types: COLOR_TYPES, normalised: true },
  SECONDARY_COLOR: { sizes: [3], types: COLOR_TYPES, normalised: true },
  TEXTURE_COORD: { sizes: [4, 1, 2, 3], types: COORDINATE_TYPES },
  FOG_COORD: { sizes: [1], types: ['f', 'd'] },
  EDGE_FLAG: { sizes: [1], types: ['ub'] },
  INDEX: { sizes: [1], types: ['ub', ...COORDINATE_TYPES] },
} as const;

type Kind = keyof typeof KINDS;

/** One client array. */
export class ClientArray {
  /** The name of its capability. */
  readonly label: `GL_${Kind}_ARRAY`;
  readonly names: ArrayNames;
  readonly sizes: readonly number[];
  readonly types: readonly TypeSuffix[];
  enabled = false;
  size: number;
  type: NumberType;
  /** As it was given, so 0 if the array is tightly packed. */
  stride = 0;
  pointer: Pointer = null;
  buffer: BufferObject | undefined = undefined;
  /** What is read when there is no buffer. */
  memory: Memory = [];
  offset = 0;
  readonly #normalised: boolean;
  readonly #width: number;

  constructor(kind: Kind, width: number) {
    this.label = `GL_${kind}_ARRAY`;
    this.names = ARRAY_NAMES[kind];
    this.sizes = KINDS[kind].sizes;
    this.types = KINDS[kind].types;
    this.size = this.sizes[0];
    this.type = kind === 'EDGE_FLAG' ? NUMBER_TYPES.ub : NUMBER_TYPES.f;
    this.#normalised = 'normalised' in KINDS[kind];
    this.#width = width;
  }

  /** How many whole elements it has. */
  get length(): number {
    const bytes = bytesIn(this.buffer?.memory ?? this.memory, this.type);
    const element = this.size * this.type.bytes;
    return Math.max(0, Math.floor((bytes - this.offset - element) / (this.stride || element)) + 1);
  }

  /** Writes an element from `to[at]` on. The components that it lacks are those of (0, 0, 0, 1). */
  read(element: number, to: Float32Array, at: number): void {
    const { size, type } = this;
    const offset = this.offset + element * (this.stride || size * type.bytes);
    readNumbers(this.buffer?.memory ?? this.memory, type, offset, size, this.#normalised, to, at);
    for (let i = size; i < this.#width; i++) to[at + i] = i === 3 ? 1 : 0;
  }
}

const forSlot = (kind: Kind, slot: number) => new ClientArray(kind, SLOT_SIZES[slot]);

/** The client arrays, and the buffer objects that they may point into. */
export class ClientArrays {
  readonly buffers = new BufferObjects();
  readonly position = new ClientArray('VERTEX', 4);
  /** By slot. */
  readonly slots = [
    forSlot('NORMAL', Slot.normal),
    forSlot('COLOR', Slot.color),
    forSlot('SECONDARY_COLOR', Slot.secondaryColor),
    forSlot('TEXTURE_COORD', Slot.texCoord),
    forSlot('TEXTURE_COORD', Slot.texCoord + 1),
    forSlot('FOG_COORD', Slot.fogCoord),
    forSlot('EDGE_FLAG', Slot.edgeFlag),
  ];
  /** Colour indices, which an RGBA frame ignores. */
  readonly colorIndex = new ClientArray('INDEX', 1);
  readonly all = [this.position, ...this.slots, this.colorIndex];
  /** The unit that glClientActiveTexture chose. */
  activeUnit = 0;

  /** The array of the active unit's texture coordinates. */
  get texCoord(): ClientArray {
    return this.slots[Slot.texCoord + this.activeUnit];
  }

  /** The array that `name` belongs to, as its capability or as one of its queries. */
  named(name: number, aspect: keyof ArrayNames = 'enabled'): ClientArray | undefined {
    const array = this.all.find(({ names }) => names[aspect] === name);
    return array?.label === 'GL_TEXTURE_COORD_ARRAY' ? this.texCoord : array;
  }

  /** Undefined if `capability` names no array. */
  isEnabled(capability: number): boolean | undefined {
    return this.named(capability)?.enabled;
  }

  /** For glGet; undefined if `name` is not about arrays or buffers. */
  query(name: number): number | undefined {
    if (name === GL.GL_CLIENT_ACTIVE_TEXTURE) return GL.GL_TEXTURE0 + this.activeUnit;
    for (const [target, binding] of BUFFER_BINDINGS) {
      if (name === binding) return this.buffers.bound.get(target)?.name ?? 0;
    }
    const bound = this.named(name, 'buffer');
    if (bound) return bound.buffer?.name ?? 0;
    const enabled = this.isEnabled(name);
    if (enabled !== undefined) return Number(enabled);
    return this.named(name, 'size')?.size ?? this.named(name, 'type')?.type.code ?? this.named(name, 'stride')?.stride;
  }

  /** Returns a function that restores the arrays and their bindings, for glPushClientAttrib. */
  save(): () => void {
    const { activeUnit, buffers } = this;
    const arrays = this.all.map((array) => ({ ...array }));
    const bindings = [GL.GL_ARRAY_BUFFER, GL.GL_ELEMENT_ARRAY_BUFFER].map((to) => [to, buffers.bound.get(to)] as const);
    return () => {
      this.activeUnit = activeUnit;
      for (const [i, saved] of arrays.entries())
        Object.assign(this.all[i], saved, { buffer: buffers.living(saved.buffer) });
      for (const [target, buffer] of bindings) buffers.bound.set(target, buffers.living(buffer));
    };
  }

  /** Deletes a buffer object, and unbinds it everywhere. */
  deleteBuffer(name: number): void {
    const { buffers } = this;
    buffers.named.delete(name);
    for (const [target, buffer] of buffers.bound) buffers.bound.set(target, buffers.living(buffer));
    for (const array of this.all) array.buffer = buffers.living(array.buffer);
  }
}
