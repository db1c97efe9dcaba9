import type { Color, Numbers } from '@triptych/core';
import { check, checkColor } from '@triptych/core/internal';
import { checkOffset, checkText, type OverlayOptions, overlayChecks } from '../options.js';

/** A point of a label's box. */
export type Anchor = 'center' | 'left' | 'right' | `${'top' | 'bottom'}${'' | '-left' | '-right'}`;

/** How labels look. One label's own options win over those of all. */
export interface LabelStyle extends Pick<OverlayOptions, 'size' | 'color'> {
  /** The point of the label that lies at its position. Default: 'center'. */
  readonly anchor?: Anchor;
  /** Moves it right and down, in pixels. Default: [0, 0]. */
  readonly offset?: Numbers;
  /** The colour of a plate behind the text. Default: none, and a thin halo instead. */
  readonly background?: Color | null;
  /** 'always' shows it through geometry. Default: 'less-equal'. */
  readonly depthTest?: 'less-equal' | 'always';
  /** Whether it is left out when the scene's clip planes cut its position away. Default: true. */
  readonly clip?: boolean;
}

/** Text at a place in the world. */
export interface Label extends LabelStyle {
  /** At most 4,096 characters, in one line or several. */
  readonly text: string;
  /** Doubles keep their precision. */
  readonly position: Numbers;
  /** Outwards from the surface that it lies on. It then clears that surface at any angle, and never shows from behind. */
  readonly normal?: Numbers | null;
}

/** Options of {@link Labels}. */
export interface LabelsOptions extends LabelStyle, OverlayOptions {
  /** At most 100,000. Default: none. */
  readonly items?: readonly Label[];
}

const ANCHORS = ['center', 'left', 'right', 'top', 'top-left', 'top-right', 'bottom', 'bottom-left', 'bottom-right'];

/** The checks of {@link LabelsOptions}. */
export function labelsChecks(): check.Checks<LabelsOptions> {
  const { size, color, ...others } = overlayChecks();
  const style: check.Checks<LabelStyle> = {
    size,
    color,
    anchor: check.oneOf(ANCHORS),
    offset: checkOffset,
    background: check.nullable(checkColor),
    depthTest: check.oneOf(['less-equal', 'always']),
    clip: check.boolean,
  };
  const point = check.vector([3]);
  const own = { text: checkText, position: point, normal: check.nullable(point), ...style };
  return { items: check.listOf(check.options<Label>(own, ['text', 'position']), 100_000), ...style, ...others };
}
