import type { Picture } from '@triptych/core';
import { refuse } from '@triptych/core/internal';

/** How far, of 255, a channel may stray from the range of its neighbours in the other picture. */
const SLACK = 6;

/** The number of pixels that differ in any channel, alpha included. This is the measure on one driver. */
export function differingPixels(a: Picture, b: Picture): number {
  requireOneSize(a, b);
  let count = 0;
  for (let pixel = 0; pixel < a.width * a.height; pixel++) {
    if (colorAt(a, pixel) !== colorAt(b, pixel) || a.data[4 * pixel + 3] !== b.data[4 * pixel + 3]) count++;
  }
  return count;
}

/**
 * The number of pixels whose colour, in either picture, is more than 6 levels outside the range of the 3 by 3 pixels
 * round it in the other. Rasterisers may place an edge one pixel apart, and this measure forgives that. Alpha is ignored.
 */
export function unexplainedPixels(a: Picture, b: Picture): number {
  requireOneSize(a, b);
  let count = 0;
  for (let y = 0; y < a.height; y++) {
    for (let x = 0; x < a.width; x++) {
      const pixel = y * a.width + x;
      if (colorAt(a, pixel) !== colorAt(b, pixel) && (strays(a, b, x, y) || strays(b, a, x, y))) count++;
    }
  }
  return count;
}

/** {@link unexplainedPixels} as a share of the pixels that `reference` draws on: those unlike its commonest colour. */
export function unexplainedShare(actual: Picture, reference: Picture): number {
  const unexplained = unexplainedPixels(actual, reference);
  const area = reference.width * reference.height;
  const tally = new Map<number, number>();
  let background = 0;
  for (let pixel = 0; pixel < area; pixel++) {
    const color = colorAt(reference, pixel);
    const seen = (tally.get(color) ?? 0) + 1;
    tally.set(color, seen);
    if (seen > background) background = seen;
  }
  return unexplained / Math.max(area - background, 1);
}

function strays(picture: Picture, other: Picture, x: number, y: number): boolean {
  const { width, height } = picture;
  const rows = [Math.max(y - 1, 0), y, Math.min(y + 1, height - 1)];
  const columns = [Math.max(x - 1, 0), x, Math.min(x + 1, width - 1)];
  return [0, 1, 2].some((channel) => {
    const value = picture.data[4 * (y * width + x) + channel];
    const around = rows.flatMap((row) => columns.map((column) => other.data[4 * (row * width + column) + channel]));
    return value + SLACK < Math.min(...around) || value - SLACK > Math.max(...around);
  });
}

function colorAt({ data }: Picture, pixel: number): number {
  return (data[4 * pixel] << 16) | (data[4 * pixel + 1] << 8) | data[4 * pixel + 2];
}

function requireOneSize(a: Picture, b: Picture): void {
  if (a.width !== b.width || a.height !== b.height) {
    refuse(
      'mismatch',
      `a picture of ${a.width} by ${a.height} cannot be compared with one of ${b.width} by ${b.height}`,
    );
  }
  for (const { width, height, data } of [a, b]) {
    if (data.length !== 4 * width * height) {
      refuse('wrong-length', `a picture of ${width} by ${height} has ${data.length} bytes, not ${4 * width * height}`);
    }
  }
}
