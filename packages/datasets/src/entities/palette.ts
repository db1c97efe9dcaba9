/** Muted hues of like lightness, ordered so that neighbours differ. Dark grid lines show on each. */
const PALETTE = [0x7fa8d1, 0xe3b27d, 0x8fbf9a, 0xd6939b, 0xab9fd1, 0x7fc2c4, 0xd4c97f, 0xc49fbf, 0xa9b4c0, 0xbfa48a];

/** The colour of the block or group at `index`, as red, green and blue from 0 to 1. */
export function paletteColor(index: number): number[] {
  const packed = PALETTE[index % PALETTE.length];
  return [16, 8, 0].map((shift) => ((packed >> shift) & 0xff) / 255);
}

/** Nearly black, for lines and points that mark a surface. */
export const INK = [0.1, 0.11, 0.13];

/** Of streamlines and arrows: a blue that shows on light and on dark. */
export const FLOW_COLOR = [0.2, 0.45, 0.8];
