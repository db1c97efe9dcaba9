import {
  GL_AMBIENT,
  GL_AMBIENT_AND_DIFFUSE,
  GL_BACK,
  GL_DIFFUSE,
  GL_EMISSION,
  GL_FRONT,
  GL_FRONT_AND_BACK,
  GL_SHININESS,
  GL_SPECULAR,
} from '../constants.js';
import { BACK, Slot } from './slots.js';

const FRONT_SLOTS: ReadonlyMap<number, number> = new Map([
  [GL_AMBIENT, 1 << Slot.ambient],
  [GL_DIFFUSE, 1 << Slot.diffuse],
  [GL_AMBIENT_AND_DIFFUSE, (1 << Slot.ambient) | (1 << Slot.diffuse)],
  [GL_SPECULAR, 1 << Slot.specular],
  [GL_EMISSION, 1 << Slot.emission],
  [GL_SHININESS, 1 << Slot.shininess],
]);

const FACES = [GL_FRONT, GL_BACK, GL_FRONT_AND_BACK];

/** The slots that a face and a property name; 0 if either is unknown. */
export function materialSlots(face: number, property: number): number {
  const front = FRONT_SLOTS.get(property) ?? 0;
  if (face === GL_FRONT_AND_BACK) return front | (front << BACK);
  if (face === GL_BACK) return front << BACK;
  return face === GL_FRONT ? front : 0;
}

/** The arguments with which glColorMaterial tracks exactly these slots, if there are any. */
export function trackingOf(slots: number): { colorMaterialFace: number; colorMaterialMode: number } | null {
  for (const face of FACES) {
    for (const mode of FRONT_SLOTS.keys()) {
      if (mode === GL_SHININESS || materialSlots(face, mode) !== slots) continue;
      return { colorMaterialFace: face, colorMaterialMode: mode };
    }
  }
  return null;
}
