import { type Color, ColorMap, type Numbers, type OverlayView } from '@triptych/core';
import { check, checkColor } from '@triptych/core/internal';
import { capHeightOf } from '../text/glyphs.js';
import { layOut } from '../text/layout.js';
import { inkOf } from './ink.js';
import {
  CORNERS,
  type Corner,
  checkOffset,
  checkText,
  OVERLAY_DEFAULTS,
  type OverlayOptions,
  overlayChecks,
  pixelsOf,
  placeInCorner,
} from './options.js';
import { PaintedOverlay } from './painted.js';
import type { Sheet } from './sheet.js';
import { ticksOf, valueAt } from './ticks.js';

/** Options of {@link Legend}. */
export interface LegendOptions extends OverlayOptions {
  /** The legend follows its changes. Default: none, and nothing shows. */
  readonly colorMap?: ColorMap | null;
  /** Default: none. */
  readonly title?: string;
  /** Default: 'top-right'. */
  readonly corner?: Corner;
  /** From the corner, across and down or up. Default: [16, 16]. */
  readonly margin?: Numbers;
  /** Of the bar, which is shortened to fit a low view. Default: 220. */
  readonly length?: number;
  /** The colour of a plate behind it all. Default: none. */
  readonly background?: Color | null;
}

/** An upright bar of a colour map, with its values and a title. Give it to a scene's `overlays`. */
export class Legend extends PaintedOverlay<LegendOptions> {
  constructor(options: LegendOptions = {}) {
    const checks = {
      colorMap: check.nullable(check.instanceOf(ColorMap, 'a ColorMap')),
      title: checkText,
      corner: check.oneOf(CORNERS),
      margin: checkOffset,
      length: check.between(1, 16_384),
      background: check.nullable(checkColor),
      ...overlayChecks(),
    };
    const own = {
      colorMap: null,
      title: '',
      corner: 'top-right',
      margin: [16, 16],
      length: 220,
      background: null,
    } as const;
    super('legend', checks, { ...OVERLAY_DEFAULTS, ...own }, options);
  }

  protected inputsOf(): unknown[] {
    return [this.options.colorMap?.options];
  }

  protected paint(sheet: Sheet, view: OverlayView): void {
    const { colorMap, title, corner, margin, length, size, color, background } = this.options;
    if (!colorMap) return;
    const scale = colorMap.options;
    const em = size * view.pixelRatio;
    const [hair, stub, breadth] = [1, 0.3 * size, 1.1 * size].map((each) => pixelsOf(each, view));
    const ink = inkOf(color, background, view.scene.options.background);
    const heading = layOut(title, em);
    const padding = background ? Math.round(0.8 * em) : 0;
    // Past each end of the bar is half a line of text, or the swatch of the values out of range.
    const [below, above] = [scale.belowColor, scale.aboveColor].map((swatch) =>
      swatch ? breadth : capHeightOf(em) >> 1,
    );
    const head = padding + (title ? heading.height + Math.round(0.9 * em) : 0) + above;
    const room = view.viewport.height - 2 * Math.round(margin[1] * view.pixelRatio) - head - below - padding;
    const rows = Math.max(Math.min(pixelsOf(length, view), room), Math.ceil(1.5 * em));
    const ticks = ticksOf(scale, Math.max((1.5 * em) / rows, 0.08)).map(({ share, text }) => ({
      share,
      block: layOut(text, em),
    }));

    const column = breadth + 2 * stub + hair;
    const width = 2 * padding + Math.max(heading.width, ...ticks.map(({ block }) => column + block.width));
    const height = head + rows + below + padding;
    const [x, y] = placeInCorner([width, height], corner, margin, view);
    const [left, top] = [x + padding, y + head];
    if (background) sheet.box([x, y, width, height], background, Math.round(em / 2));
    sheet.text(heading, left, y + padding, ink);

    for (let row = 0; row < rows; row++) {
      sheet.box([left, top + row, breadth, 1], colorMap.colorOf(valueAt(scale, 1 - (row + 0.5) / rows)));
    }
    if (scale.aboveColor) sheet.box([left, top - above, breadth, above - stub], scale.aboveColor);
    if (scale.belowColor) sheet.box([left, top + rows + stub, breadth, below - stub], scale.belowColor);

    // A frame shows where a bar ends whose last colour is the background's.
    const faint = [ink.color[0], ink.color[1], ink.color[2], 0.45 * (ink.color[3] ?? 1)];
    for (const edge of [top - hair, top + rows]) sheet.box([left, edge, breadth, hair], faint);
    for (const edge of [left - hair, left + breadth]) sheet.box([edge, top - hair, hair, rows + 2 * hair], faint);
    for (const { share, block } of ticks) {
      const mark = top - hair + Math.round((1 - share) * (rows + hair));
      sheet.box([left + breadth + hair, mark, stub, hair], faint);
      sheet.text(block, left + column + hair, mark + ((hair - block.height) >> 1), ink);
    }
  }
}
