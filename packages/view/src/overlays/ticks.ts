import type { ColorMapState } from '@triptych/core';
import { decimal, exponentOf, formattedText, roundedText } from './numbers.js';

/** A marked value of a colour map. */
export interface Tick {
  /** From 0 at the range's first end to 1 at its last. */
  readonly share: number;
  readonly text: string;
}

/** What ticks depend on. */
export type Scale = Pick<ColorMapState, 'range' | 'scale' | 'bands'>;

/** The value at a share of the way along a scale. */
export function valueAt({ range: [first, last], scale }: Scale, share: number): number {
  if (share === 0 || share === 1 || first === last) return share ? last : first;
  if (scale === 'linear') return first + share * (last - first);
  return Math.exp(Math.log(first) + share * (Math.log(last) - Math.log(first)));
}

function shareOf({ range, scale }: Scale, value: number): number {
  const [first, last, place] = [...range, value].map((each) => (scale === 'log' ? Math.log(each) : each));
  return (place - first) / (last - first);
}

/** The multiples of the least of 1, 2 or 5 times a power of ten that is at least `least`. */
function multiplesIn(low: number, high: number, least: number): number[] {
  const exponent = exponentOf(least);
  const digit = [1, 2, 5].find((each) => decimal(each, exponent) >= least * (1 - 1e-9)) ?? 10;
  const [first, last] = [Math.ceil(low / decimal(digit, exponent)), Math.floor(high / decimal(digit, exponent))];
  return Array.from({ length: last - first + 1 }, (_, i) => decimal((first + i) * digit, exponent));
}

function roundValuesOf({ range, scale }: Scale, gap: number): number[] {
  const [low, high] = [Math.min(...range), Math.max(...range)];
  if (scale === 'linear' || high < 5 * low) return multiplesIn(low, high, gap * (high - low));
  const decades = gap * (Math.log10(high) - Math.log10(low));
  const digits = decades < 0.3 ? [1, 2, 5] : decades < 0.47 ? [1, 3] : [1];
  const exponents = multiplesIn(exponentOf(low), exponentOf(high), Math.max(decades, 1));
  return exponents.flatMap((exponent) => digits.map((digit) => decimal(digit, exponent)));
}

function bandEdgesOf(scale: Scale, bands: number, gap: number): number[] {
  const least = Math.ceil(bands * gap);
  const stride = [least, least + 1].find((each) => bands % each === 0) ?? least;
  return Array.from({ length: Math.floor(bands / stride) }, (_, i) => valueAt(scale, ((i + 1) * stride) / bands));
}

/**
 * The ticks of a scale, in order and at least `gap` of its length apart. They are both ends, and between them the edges
 * of bands or round values.
 */
export function ticksOf(scale: Scale, gap: number, format: string | null = null): Tick[] {
  const { range, bands } = scale;
  const [first, last] = range;
  const log = scale.scale === 'log';
  const largest = Math.max(Math.abs(first), Math.abs(last));
  const scientific = largest >= 1e5 || (log ? Math.min(first, last) : largest) < 1e-3;
  if (first === last) {
    const text = format ? formattedText(first, format, true) : roundedText(first, exponentOf(first) - 5, scientific);
    return [{ share: 0.5, text }];
  }

  const span = Math.abs(last - first);
  const tickOf = (value: number, share: number) => {
    // An end that read 0 would hide its sign, such as that of a negative volume.
    const isEnd = value === first || value === last;
    if (format) return { share, text: formattedText(value, format, isEnd) };
    const place = exponentOf(log ? Math.min(value, span) : span / 2 || span) - 2;
    const isLost = isEnd && exponentOf(value) < place;
    const text = isLost
      ? roundedText(value, exponentOf(value) - 1, scientific || Math.abs(value) < 1e-4)
      : roundedText(value, place, scientific);
    return { share, text };
  };
  const ticks = [tickOf(first, 0)];
  // Doubles have no round values between ends that are this close.
  if (span > 1e-9 * largest && span > 1e-280) {
    const inner = bands && bands * gap <= 4 ? bandEdgesOf(scale, bands, gap) : roundValuesOf(scale, gap);
    for (const value of inner.sort((a, b) => (a - b) * Math.sign(last - first))) {
      const share = shareOf(scale, value);
      const room = Math.min(share - ticks[ticks.length - 1].share, 1 - share);
      if (room > 0.9999 * gap) ticks.push(tickOf(value, share));
    }
  }
  return [...ticks, tickOf(last, 1)];
}

/** The round values from `low` to `high`, at least `gap` of that length apart. */
export function roundTicksOf(low: number, high: number, gap: number, format: string | null): Tick[] {
  const largest = Math.max(Math.abs(low), Math.abs(high));
  const step = gap * (high - low);
  if (!(step > 1e-12 * largest && step > 1e-280)) return [];
  // Far from the origin, an exponent would only add to the digits.
  const scientific = (largest >= 1e5 || largest < 1e-3) && step > 1e-3 * largest;
  return multiplesIn(low, high, step).map((value) => ({
    share: (value - low) / (high - low),
    text: format ? formattedText(value, format) : roundedText(value, exponentOf(step), scientific),
  }));
}
