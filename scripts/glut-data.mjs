// Writes the glyphs and the teapot that packages/cc draws. They are X11's fonts and Newell's patches, as Debian's
// freeglut3-dev holds them. It needs that package and a C compiler, which nothing else does.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const BITMAPS = ['Fixed9x15', 'Fixed8x13', 'TimesRoman10', 'TimesRoman24', 'Helvetica10', 'Helvetica12', 'Helvetica18'];
const STROKES = ['Roman', 'MonoRoman'];

/** Prints a line for each font or stroked glyph, and for each array of the teapot. */
const PRINTER = String.raw`
#include <stdio.h>
typedef struct { char *name; int count, height; unsigned char **glyphs; float x, y; } Bitmaps;
typedef struct { int count; float *points; } Strip;
typedef struct { float advance; int count; Strip *strips; } Glyph;
typedef struct { char *name; int count; float height; Glyph **glyphs; } Strokes;
extern Bitmaps ${BITMAPS.map((name) => `fgFont${name}`)};
extern Strokes ${STROKES.map((name) => `fgStroke${name}`)};
extern int patchdata_teapot[160];
extern float cpdata_teapot[];

static void bitmaps(Bitmaps font) {
  printf("bitmap %d %g %g ", font.height, font.x, font.y);
  for (int code = 1; code < 256; code++)
    for (int i = 0; i <= (font.glyphs[code][0] + 7) / 8 * font.height; i++) printf("%02x", font.glyphs[code][i]);
  puts("");
}

static void strokes(const char *name, Strokes font) {
  for (Glyph **glyph = font.glyphs + 32; glyph < font.glyphs + 128; glyph++, puts("")) {
    printf("%s %g", name, (*glyph)->advance);
    for (Strip *strip = (*glyph)->strips; strip < (*glyph)->strips + (*glyph)->count; strip++)
      for (int i = 0; i < 2 * strip->count; i++) printf("%c%.4g", i ? ' ' : ';', strip->points[i]);
  }
}

int main(void) {
  int last = 0;
  ${BITMAPS.map((name) => `bitmaps(fgFont${name});`).join(' ')}
  ${STROKES.map((name) => `strokes("${name}", fgStroke${name});`).join(' ')}
  printf("height %g\n", fgStrokeRoman.height);
  for (int i = 0; i < 160; i++) {
    printf("%s%d%s", i % 16 ? "" : "patch ", patchdata_teapot[i], i % 16 < 15 ? "," : "\n");
    if (patchdata_teapot[i] > last) last = patchdata_teapot[i];
  }
  for (int i = 0; i < 3 * (last + 1); i++) printf("point %g\n", cpdata_teapot[i]);
}`;

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'glut-data-'));
const run = (program, ...args) => execFileSync(program, args, { cwd: scratch, encoding: 'utf8' }).trim();
const exposed = ['patchdata_teapot', 'cpdata_teapot'].map((name) => `--globalize-symbol=${name}`);
run('objcopy', ...exposed, run('cc', '-print-file-name=libglut.a'), 'libglut.a');
fs.writeFileSync(path.join(scratch, 'print.c'), PRINTER);
// Only data is read, so the functions may go without X11.
run('cc', 'print.c', 'libglut.a', '-static', '-Wl,--unresolved-symbols=ignore-all', '-o', 'print');
const lines = run('./print').split('\n');
fs.rmSync(scratch, { recursive: true });

const linesOf = (word) =>
  lines.filter((line) => line.startsWith(`${word} `)).map((line) => line.slice(word.length + 1));
const bitmaps = linesOf('bitmap').map((line, i) => {
  const [height, x, y, hex] = line.split(' ');
  const packed = Buffer.from(hex, 'hex').toString('base64');
  return `// ${BITMAPS[i]}\n{ height: ${height}, origin: [${x}, ${y}], packed: '${packed}' },`;
});

const folder = new URL('../packages/cc/src/calls/glut/', import.meta.url);
const licence = fs.readFileSync(new URL('fonts/X11-fonts.txt', folder), 'utf8');
const files = {
  'fonts/glyphs.ts': `// Written by scripts/glut-data.mjs.
/*!\n${licence}*/

/** In base 64, each glyph from code 1 on: its width, and then its rows from the bottom up. */
export const BITMAPS = [\n${bitmaps.join('\n')}\n] as const;

/** The distance between two lines of strokes. */
export const STROKE_HEIGHT = ${linesOf('height')};

/** Roman and its fixed-width form. Each glyph from the space on has its advance, and then x and y along each stroke. */
export const STROKES: readonly (readonly string[])[] = ${JSON.stringify(STROKES.map(linesOf))};
`,
  'shapes/teapot-data.ts': `// Martin Newell's teapot, with Jim Blinn's proportions. Written by scripts/glut-data.mjs.

/** The 4 by 4 control points of each patch. */
export const PATCHES: readonly (readonly number[])[] = [${linesOf('patch').map((line) => `[${line}]`)}];

/** x, y and z of each control point. */
export const POINTS: readonly number[] = [${linesOf('point')}];
`,
};
for (const [name, text] of Object.entries(files)) fs.writeFileSync(new URL(name, folder), text);
execFileSync('npx', ['biome', 'format', '--write', ...Object.keys(files)], { cwd: folder });
