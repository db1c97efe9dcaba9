import type { Picture, Rectangle } from '@triptych/core';

/** Where two pictures differ, and by how much. */
export interface HeatMap {
  readonly picture: Picture;
  /** The largest difference in one channel, of 255. */
  readonly peak: number;
  /** The first pixel that differs by that much. */
  readonly worst: Pick<Rectangle, 'x' | 'y'>;
}

/** The colours for a difference of up to 1, 6, 32 and 255 levels. One level must show as clearly as many. */
export const HEAT_SCALE = [
  { upTo: 1, color: [64, 156, 255] },
  { upTo: 6, color: [64, 224, 200] },
  { upTo: 32, color: [255, 214, 64] },
  { upTo: 255, color: [255, 72, 88] },
] as const;

/** Colours the pixels in which two pictures of one size differ, over a dim grey copy of the first. */
export function heatMapOf({ width, height, data: a }: Picture, { data: b }: Picture): HeatMap {
  const data = new Uint8Array(a.length).fill(255);
  let peak = 0;
  let worst = 0;
  for (let at = 0; at < a.length; at += 4) {
    let gap = 0;
    for (let channel = at; channel < at + 4; channel++) gap = Math.max(gap, Math.abs(a[channel] - b[channel]));
    if (gap > peak) [peak, worst] = [gap, at / 4];
    const step = gap > 0 && HEAT_SCALE.find(({ upTo }) => gap <= upTo);
    if (step) data.set(step.color, at);
    else data.fill(16 + (a[at] + a[at + 1] + a[at + 2]) / 16, at, at + 3);
  }
  return { picture: { width, height, data }, peak, worst: { x: worst % width, y: Math.floor(worst / width) } };
}
