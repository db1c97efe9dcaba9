// Writes the outlines that packages/view draws text with. It needs two packages that nothing else does:
//   npm install --prefix /tmp/font inter-ui@4.1.1 fontkit && node scripts/font.mjs /tmp/font
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const load = createRequire(path.resolve(process.argv[2], 'package.json'));
const font = load('fontkit').openSync(load.resolve('inter-ui/web/Inter-Medium.woff2'));
const licence = fs.readFileSync(load.resolve('inter-ui/LICENSE.txt'), 'utf8');
const folder = new URL('../packages/view/src/text/', import.meta.url);

const EM = 512;
const scaled = (units) => Math.round((units * EM) / font.unitsPerEm);
const span = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i));
const glyphOf = (character) => font.glyphForCodePoint(character.codePointAt(0));

const CHARACTERS = [
  ...span(0x20, 0x7e),
  ...span(0xa0, 0x17e),
  ...span(0x218, 0x21b),
  ...span(0x386, 0x3ce),
  ...span(0x2070, 0x208e),
  ...'ϑϕϵ–—‘’“”•…‰′″€℃ℓ™←↑→↓↔∂∅∆∏∑−√∞∫≈≠≤≥□',
].filter((character) => font.hasGlyphForCodePoint(character.codePointAt(0)));

const turned = (character) => ({
  advanceWidth: glyphOf(character).advanceWidth,
  path: glyphOf(character).path.transform(1, 0, 0, -1, 0, font.capHeight),
});
const ANGLE = [150, 0, 1450, 0, 1450, 180, 530, 180, 1340, 1170, 1200, 1285];
/** Signs that Inter lacks. */
const MADE = {
  '∇': turned('∆'),
  '⊥': turned('T'),
  '⌀': glyphOf('∅'),
  '⋅': glyphOf('·'),
  '∥': glyphOf('‖'),
  '∠': {
    advanceWidth: 1600,
    path: {
      commands: [0, 2, 4, 6, 8, 10].map((i) => ({ command: i ? 'lineTo' : 'moveTo', args: ANGLE.slice(i, i + 2) })),
    },
  },
};

/** The inverse of `numbersIn` in font.ts. */
function digitsOf(number) {
  let rest = number < 0 ? -2 * number - 1 : 2 * number;
  let text = '';
  for (; rest >= 26; rest = Math.floor(rest / 26)) text += String.fromCharCode(65 + (rest % 26));
  return text + String.fromCharCode(97 + rest);
}

function encoded({ advanceWidth, path: { commands } }) {
  const pen = [0, 0];
  const step = (units, i) => {
    const change = scaled(units) - pen[i % 2];
    pen[i % 2] += change;
    return digitsOf(change);
  };
  const signs = { moveTo: '!', lineTo: '-', quadraticCurveTo: '~' };
  const drawn = commands.filter(({ command }) => command !== 'closePath');
  return (
    digitsOf(scaled(advanceWidth)) + drawn.map(({ command, args }) => signs[command] + args.map(step).join('')).join('')
  );
}

const KERNED = [...span(0x41, 0x5a), ...span(0x61, 0x7a), ...'.,/'];
const kerning = KERNED.flatMap((first) =>
  KERNED.flatMap((second) => {
    const { positions } = font.layout(first + second, { calt: false, liga: false });
    const change = scaled(positions[0].xAdvance - glyphOf(first).advanceWidth);
    return Math.abs(change) >= EM / 64 ? `${first}${second}${digitsOf(change)}` : [];
  }),
);
const glyphs = Object.entries({ ...Object.fromEntries(CHARACTERS.map((each) => [each, glyphOf(each)])), ...MADE });

fs.writeFileSync(new URL('OFL.txt', folder), licence);
fs.writeFileSync(
  new URL('outlines.ts', folder),
  `/*! Outlines from Inter Medium. ${licence.split('\n')[0].trim()}. SIL Open Font License 1.1. */
// Written by scripts/font.mjs. The licence is in OFL.txt, and font.ts reads the strings.

/** The font's measures, in the units of its outlines. */
export const METRICS = { em: ${EM}, capHeight: ${scaled(font.capHeight)}, xHeight: ${scaled(font.xHeight)} };

/** The characters, in the order of their outlines. */
export const CHARACTERS: string =
  ${JSON.stringify(glyphs.map(([character]) => character).join('')).replace(/[\xa0\xad]/g, (each) => `\\x${each.charCodeAt(0).toString(16)}`)};

/** For each character, its advance and its path. */
export const OUTLINES: string =
  '${glyphs.map(([, glyph]) => encoded(glyph)).join(' ')}';

/** Pairs of characters, each with the change to the first one's advance. */
export const KERNING: string =
  '${kerning.join(' ')}';
`,
);
