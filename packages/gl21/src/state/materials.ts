import * as GL from '../constants.js';
import type { State } from './state.js';

/** The name of one of a material's colours. */
export type MaterialColor = 'ambient' | 'diffuse' | 'specular' | 'emission';

/** The colours that each parameter of glMaterial and glColorMaterial means. */
export const MATERIAL_COLORS: Readonly<Record<number, readonly MaterialColor[] | undefined>> = {
  [GL.GL_AMBIENT]: ['ambient'],
  [GL.GL_DIFFUSE]: ['diffuse'],
  [GL.GL_SPECULAR]: ['specular'],
  [GL.GL_EMISSION]: ['emission'],
  [GL.GL_AMBIENT_AND_DIFFUSE]: ['ambient', 'diffuse'],
};

/** Brings the materials up to date with the current colour. Call it before they are read, or stop tracking it. */
export function settleColorMaterial({ enabled, lighting, current }: State): void {
  if (!enabled.has(GL.GL_COLOR_MATERIAL)) return;
  lighting.materials.forEach((material, side) => {
    if (lighting.colorMaterialFace === (side ? GL.GL_FRONT : GL.GL_BACK)) return;
    for (const name of MATERIAL_COLORS[lighting.colorMaterialMode] ?? []) Object.assign(material[name], current.color);
  });
}
