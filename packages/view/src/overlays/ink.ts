import type { Color } from '@triptych/core';

/** How text is coloured. A halo keeps it legible over whatever is drawn behind it. */
export interface Ink {
  readonly color: Color;
  readonly halo: Color | null;
}

const DARK = [0.1, 0.11, 0.13];
const LIGHT = [0.95, 0.96, 0.97];

function lumaOf([red, green, blue]: Color): number {
  return 0.299 * red + 0.587 * green + 0.114 * blue;
}

function opposite(color: Color): Color {
  return lumaOf(color) > 0.5 ? DARK : LIGHT;
}

/** The ink of text with a chosen colour or none, on a plate or on none, in a scene with the given background. */
export function inkOf(chosen: Color | null, plate: Color | null, background: Color): Ink {
  const cover = plate ? (plate[3] ?? 1) : 0;
  const ground = [0, 1, 2].map((i) => background[i] + cover * ((plate?.[i] ?? 0) - background[i]));
  const color = chosen ?? opposite(ground);
  if (plate) return { color, halo: null };
  const [red, green, blue] = Math.abs(lumaOf(color) - lumaOf(ground)) > 0.25 ? ground : opposite(color);
  return { color, halo: [red, green, blue, 0.85 * (color[3] ?? 1)] };
}
