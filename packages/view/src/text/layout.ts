import { kerningOf, outlineOf } from './font.js';
import { advanceOf, capHeightOf } from './glyphs.js';
import { METRICS } from './outlines.js';

/** A glyph with its pen's place, in pixels from the top left of its block. `y` is whole. */
export interface PlacedGlyph {
  readonly glyph: string;
  readonly x: number;
  readonly y: number;
}

/** Text that is laid out. Its box runs from the top of the first line's capitals to the last line's baseline. */
export interface TextBlock {
  /** The font's size in pixels. */
  readonly em: number;
  readonly width: number;
  readonly height: number;
  readonly glyphs: readonly PlacedGlyph[];
}

const LINE_HEIGHT = 1.3;

/** Scripts whose letters join or run leftwards, which the system must therefore be given a phrase at a time. */
const SHAPED = '[\\u0590-\\u109f\\u1780-\\u17ff\\ufb1d-\\ufdff\\ufe70-\\ufefc]';
const CLUSTER = '\\p{RI}{2}|.(?:\\p{M}|\\p{EMod}|\\u200d.)*';

/** Composes accents, turns tabs into spaces, and drops what has no shape. */
function glyphsIn(line: string): string[] {
  const plain = line
    .normalize()
    .replace(/[\t\u2000-\u200a\u202f]/g, ' ')
    .replace(/[\p{Cc}\xad\u200b\ufeff]/gu, '');
  return plain.match(new RegExp(`${SHAPED}(?:[ \\u200c\\u200d]?${SHAPED}){0,31}|${CLUSTER}`, 'gu')) ?? [];
}

/** Lays out lines of text. `align` is 0 to range them left, 0.5 to centre them, and 1 to range them right. */
export function layOut(text: string, em: number, align = 0): TextBlock {
  const lines = text.split(/\r\n?|[\n\u2028\u2029]/).map((line) => {
    let pen = 0;
    const starts = glyphsIn(line).map((glyph, i, all) => {
      if (i) pen += (kerningOf(all[i - 1], glyph) * em) / METRICS.em;
      const x = pen;
      pen += advanceOf(glyph, em);
      return { glyph, x };
    });
    return { starts, width: pen };
  });
  const width = Math.ceil(Math.max(...lines.map((line) => line.width)));
  const baselineOf = (row: number) => capHeightOf(em) + row * Math.round(LINE_HEIGHT * em);
  const glyphs = lines.flatMap((line, row) =>
    line.starts
      .filter(({ glyph }) => outlineOf(glyph)?.steps.length !== 0)
      .map(({ glyph, x }) => ({ glyph, x: x + Math.round(align * (width - line.width)), y: baselineOf(row) })),
  );
  return { em, width, height: baselineOf(lines.length - 1), glyphs };
}
