// Colour that is looked up for each pixel. Colour maps and textures prepare it themselves, so that the renderer has
// one small path for both, and an app ships only the kind that it imports.
import { type Check, satisfying } from '../support/checks.js';
import type { Picture } from '../support/pixels.js';

/** What the renderer needs of a colour map or a texture. It is replaced, never changed. */
export interface Sheet {
  readonly kind: 'ColorMap' | 'ImageTexture';
  /** One picture, or a whole chain of mipmaps. The same array for as long as the pixels are the same. */
  readonly levels: readonly Picture[];
  readonly filter: 'nearest' | 'linear';
  readonly wrap: 'clamp-to-edge' | 'repeat' | 'mirror-repeat';
  /** The `Field` block of the scene's shader. */
  readonly values: readonly number[];
  readonly translucent: boolean;
}

/** A colour map or a texture. */
export type Skin = object;

/** The present sheet of each skin. */
export const sheets = /* @__PURE__ */ new WeakMap<Skin, Sheet>();

/** The present sheet of a skin that has been checked. */
export function sheetOf(skin: Skin): Sheet {
  return sheets.get(skin) as Sheet;
}

/** Accepts a skin of one kind. */
export function checkSkin(kind: Sheet['kind']): Check {
  return satisfying(`a ${kind}`, (value) => sheets.get(value as Skin)?.kind === kind);
}

/** Whether any of the RGBA8 pixels lets something through. */
export function hasTranslucentPixel(data: Uint8Array): boolean {
  for (let i = 3; i < data.length; i += 4) if (data[i] < 255) return true;
  return false;
}
