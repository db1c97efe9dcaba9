import type { ColorMap } from '@triptych/core';
import { capHeightOf } from '../../text/glyphs.js';
import { layOut } from '../../text/layout.js';
import { ticksOf, valueAt } from '../ticks.js';
import { faintOf, type Measures, type Panel, paintFrame } from './panel.js';

/** What a bar shows, and how long it may be, in the frame's pixels. */
export interface Bar {
  readonly colorMap: ColorMap;
  readonly format: string | null;
  readonly length: number;
  /** The most that it may take, with what stands past its ends. */
  readonly room: number;
}

/** The ticks that have at least `gap` pixels between their marks, each with its text laid out. */
function laidTicks({ colorMap, format }: Bar, pixels: number, gap: number, em: number) {
  const ticks = ticksOf(colorMap.options, Math.max(gap / pixels, 0.08), format);
  return ticks.map(({ share, text }) => ({ share, block: layOut(text, em) }));
}

/** An upright bar, with its values on the right. */
export function verticalBar(bar: Bar, { em, hair, stub, breadth }: Measures): Panel {
  const { colorMap } = bar;
  const scale = colorMap.options;
  // Past each end of the bar is half a line of text, or the swatch of the values out of range.
  const [below, above] = [scale.belowColor, scale.aboveColor].map((swatch) =>
    swatch ? breadth : capHeightOf(em) >> 1,
  );
  const rows = Math.max(Math.min(bar.length, bar.room - above - below), Math.ceil(1.5 * em));
  const ticks = laidTicks(bar, rows, 1.5 * em, em);
  const column = breadth + 2 * stub + hair;
  return {
    width: column + Math.max(...ticks.map(({ block }) => block.width)),
    height: above + rows + below,
    paint(sheet, left, y, ink) {
      const top = y + above;
      for (let row = 0; row < rows; row++) {
        sheet.box([left, top + row, breadth, 1], colorMap.colorOf(valueAt(scale, 1 - (row + 0.5) / rows)));
      }
      if (scale.aboveColor) sheet.box([left, y, breadth, above - stub], scale.aboveColor);
      if (scale.belowColor) sheet.box([left, top + rows + stub, breadth, below - stub], scale.belowColor);
      paintFrame(sheet, [left, top, breadth, rows], hair, ink);
      for (const { share, block } of ticks) {
        const mark = top - hair + Math.round((1 - share) * (rows + hair));
        sheet.box([left + breadth + hair, mark, stub, hair], faintOf(ink));
        sheet.text(block, left + column + hair, mark + ((hair - block.height) >> 1), ink);
      }
    },
  };
}

/** A level bar, with its values underneath. */
export function horizontalBar(bar: Bar, { em, hair, stub, breadth }: Measures): Panel {
  const { colorMap } = bar;
  const scale = colorMap.options;
  const widest = Math.max(...laidTicks(bar, 1, 0, em).map(({ block }) => block.width));
  const ends = laidTicks(bar, 1, 1, em);
  const [before, after] = [scale.belowColor, scale.aboveColor].map((swatch, end) =>
    Math.max(swatch ? breadth : 0, (ends[end] ?? ends[0]).block.width >> 1),
  );
  const gap = Math.ceil(widest + 0.8 * em);
  const columns = Math.max(Math.min(bar.length, bar.room - before - after), gap);
  const ticks = laidTicks(bar, columns, gap, em);
  const baseline = breadth + 2 * (stub + hair);
  return {
    width: before + columns + after,
    height: baseline + capHeightOf(em),
    paint(sheet, x, top, ink) {
      const left = x + before;
      for (let column = 0; column < columns; column++) {
        sheet.box([left + column, top, 1, breadth], colorMap.colorOf(valueAt(scale, (column + 0.5) / columns)));
      }
      if (scale.belowColor) sheet.box([left - breadth, top, breadth - stub, breadth], scale.belowColor);
      if (scale.aboveColor) sheet.box([left + columns + stub, top, breadth - stub, breadth], scale.aboveColor);
      paintFrame(sheet, [left, top, columns, breadth], hair, ink);
      for (const { share, block } of ticks) {
        const mark = left - hair + Math.round(share * (columns + hair));
        sheet.box([mark, top + breadth + hair, hair, stub], faintOf(ink));
        sheet.text(block, mark + ((hair - block.width) >> 1), top + baseline, ink);
      }
    },
  };
}
