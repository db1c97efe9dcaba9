// Everything that a vertex can carry besides its position is a slot. Sets of slots are bit masks.
import { FIRST_SHARED_ATTRIBUTE, FIRST_SHARED_UNIT, LIMITS, type MaterialState, type State } from '../state/state.js';
import { ATTRIBUTE_SIZES } from './geometry.js';

/** The attributes of a geometry that the first slots fill. */
export const SLOT_ATTRIBUTES = ['normal', 'color', 'secondaryColor', 'texCoord0', 'texCoord1', 'fogCoord'] as const;

/** The slots. A second texture unit follows the first, and the back's material follows the front's. */
export const Slot = {
  normal: 0,
  color: 1,
  secondaryColor: 2,
  texCoord: 3,
  fogCoord: 5,
  edgeFlag: 6,
  ambient: 7,
  diffuse: 8,
  specular: 9,
  emission: 10,
  shininess: 11,
  /** Generic attribute 1, and the rest after it. */
  attribute: 17,
} as const;

/** Stands for the position among slots. It has no bit in a mask. */
export const POSITION = -1;

/** The slot of a generic attribute. Attribute 0 is the position. */
export const attributeSlot = (index: number): number => (index ? Slot.attribute + index - 1 : POSITION);

/** The generic attribute in a slot. */
export const attributeOf = (slot: number): number => (slot === POSITION ? 0 : slot - Slot.attribute + 1);

/** The slot of a unit's texture coordinates. */
export function texCoordSlot(unit: number): number {
  return unit < FIRST_SHARED_UNIT
    ? Slot.texCoord + unit
    : attributeSlot(FIRST_SHARED_ATTRIBUTE + unit - FIRST_SHARED_UNIT);
}

/** How far a slot of the back's material lies from the front's. */
export const BACK = 5;

/** The slots of the front's material. */
export const FRONT_MATERIAL = 0b11111 << Slot.ambient;

/** The slots of both materials. */
export const MATERIALS = FRONT_MATERIAL | (FRONT_MATERIAL << BACK);

/** The floats in each slot. */
export const SLOT_SIZES: readonly number[] = [
  ...SLOT_ATTRIBUTES.map((name) => ATTRIBUTE_SIZES[name]),
  ...[1, 4, 4, 4, 4, 1, 4, 4, 4, 4, 1],
  ...Array(LIMITS.attributes - 1).fill(4),
];

/** The lowest slot of a mask. `mask &= mask - 1` drops it. */
export function lowestSlot(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

/** The state's current values and materials, by slot. */
export class CurrentValues {
  readonly #current: State['current'];
  readonly #materials: readonly MaterialState[];
  readonly #vectors: readonly (number[] | null)[];

  constructor({ current, lighting: { materials } }: State) {
    const { normal, color, secondaryColor, texCoords, attributes } = current;
    const colors = materials.flatMap((side) => [side.ambient, side.diffuse, side.specular, side.emission, null]);
    this.#current = current;
    this.#materials = materials;
    this.#vectors = [
      normal,
      color,
      secondaryColor,
      texCoords[0],
      texCoords[1],
      null,
      null,
      ...colors,
      ...attributes.slice(1),
    ];
  }

  /** Copies a slot out of the state. */
  read(slot: number, to: Float32Array): void {
    const vector = this.#vectors[slot];
    if (vector) for (let i = 0; i < SLOT_SIZES[slot]; i++) to[i] = vector[i];
    else if (slot === Slot.fogCoord) to[0] = this.#current.fogCoord;
    else if (slot === Slot.edgeFlag) to[0] = this.#current.edgeFlag ? 1 : 0;
    else to[0] = this.#materials[slot === Slot.shininess ? 0 : 1].shininess;
  }

  /** Copies a slot into the state. */
  write(slot: number, from: Float32Array): void {
    const vector = this.#vectors[slot];
    if (vector) {
      vector[0] = from[0];
      vector[1] = from[1];
      vector[2] = from[2];
      if (SLOT_SIZES[slot] === 4) vector[3] = from[3];
    } else if (slot === Slot.fogCoord) this.#current.fogCoord = from[0];
    else if (slot === Slot.edgeFlag) this.#current.edgeFlag = from[0] !== 0;
    else this.#materials[slot === Slot.shininess ? 0 : 1].shininess = from[0];
  }
}
