import { type Color, ColorMap, type Numbers } from '@triptych/core';
import { check, checkColor, type Settled } from '@triptych/core/internal';
import { checkFormat } from '../numbers.js';
import {
  CORNERS,
  type Corner,
  checkOffset,
  checkText,
  OVERLAY_DEFAULTS,
  type OverlayOptions,
  overlayChecks,
} from '../options.js';

/** One value of a field that numbers kinds of things, such as materials. */
export interface Category {
  readonly value: number;
  readonly label: string;
}

/** Options of {@link Legend}. */
export interface LegendOptions extends OverlayOptions {
  /** The legend follows its changes. Default: none, and nothing shows. */
  readonly colorMap?: ColorMap | null;
  /** Default: none. */
  readonly title?: string;
  /** At most 256, each shown with the colour of its value, in place of the bar. */
  readonly categories?: readonly Category[] | null;
  /** Of the values, as in C: '%.2f MPa', '%.1e', '%.3g' or '%d'. Default: as many digits as the range needs. */
  readonly format?: string | null;
  /** Adds a key for the colour of NaN, with this text. */
  readonly nanLabel?: string | null;
  /** Default: 'vertical'. */
  readonly orientation?: 'vertical' | 'horizontal';
  /** Default: 'top-right'. */
  readonly corner?: Corner;
  /** From the corner, across and down or up. Default: [16, 16]. */
  readonly margin?: Numbers;
  /** Of the bar, which is shortened to fit a small view. Default: 220. */
  readonly length?: number;
  /** The colour of a plate behind it all. Default: none. */
  readonly background?: Color | null;
}

/** The defaults of {@link LegendOptions}. */
export function legendDefaults(): Settled<LegendOptions> {
  return {
    ...OVERLAY_DEFAULTS,
    colorMap: null,
    title: '',
    categories: null,
    format: null,
    nanLabel: null,
    orientation: 'vertical',
    corner: 'top-right',
    margin: [16, 16],
    length: 220,
    background: null,
  };
}

/** The checks of {@link LegendOptions}. */
export function legendChecks(): check.Checks<LegendOptions> {
  const category = check.options<Category>({ value: check.finite, label: checkText }, ['value', 'label']);
  return {
    colorMap: check.nullable(check.instanceOf(ColorMap, 'a ColorMap')),
    title: checkText,
    categories: check.nullable(check.listOf(category, 256)),
    format: check.nullable(checkFormat),
    nanLabel: check.nullable(checkText),
    orientation: check.oneOf(['vertical', 'horizontal']),
    corner: check.oneOf(CORNERS),
    margin: checkOffset,
    length: check.between(1, 16_384),
    background: check.nullable(checkColor),
    ...overlayChecks(),
  };
}
