import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CORE_FOLDERS, PACKAGES } from '../../lib/imports/house.mjs';
import { publicEntries } from '../../lib/interface/exports.mjs';
import { linksLeaving, linksOf, targetOf } from '../../lib/links.mjs';
import { proseOf, readPages } from '../../lib/manual.mjs';
import { root } from '../../lib/workspace.mjs';

const pages = readPages();
const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');
const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, captured]) => captured);

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(text) {
  const headings = captures(proseOf(text).toLowerCase(), /^#+ (.*)$/gm);
  return headings.map((heading) => heading.replace(/[^\p{L}\p{N} _-]/gu, '').replaceAll(' ', '-'));
}

test('every link leads to a file, and to a heading that it has', () => {
  const broken = pages.flatMap(({ name, text }) => {
    const leadsSomewhere = (link) => {
      const { file, anchor } = targetOf(name, link);
      return fs.existsSync(path.join(root, file)) && (!anchor || anchorsOf(read(file)).includes(anchor));
    };
    return linksOf(text)
      .filter((link) => !leadsSomewhere(link))
      .map((link) => `${name}: ${link}`);
  });
  expect(broken).toEqual([]);
});

test('a link or a picture that a package would lack is found', () => {
  const text = '[a](b.md#top) [c](../src/c.ts) ![d](d.png) [e](#here) [f](https://example.org) `[g](g.md)`';
  expect(linksLeaving([{ name: 'docs/a.md', text }], ['docs/a.md', 'docs/b.md'])).toEqual([
    'docs/a.md: ../src/c.ts',
    'docs/a.md: d.png',
  ]);
});

test('the README links every page', () => {
  const [readme, ...others] = pages;
  expect(others.map(({ name }) => name).filter((name) => !linksOf(readme.text).includes(name))).toEqual([]);
});

test('pages name the entries of the root package, not the packages behind them', () => {
  const others = pages.filter(({ name }) => name !== 'docs/cli.md');
  expect(others.filter(({ text }) => text.includes('@triptych/')).map(({ name }) => name)).toEqual([]);
});

test('the table of entries has every entry', () => {
  const listed = captures(read('docs/cli.md'), /^\| `(triptych[\w/]*)` \|/gm);
  expect(listed.sort()).toEqual(Array.from(publicEntries(), ({ name }) => name).sort());
});

test('the page of errors has a meaning and a remedy for each code, and no other', () => {
  const [union] = captures(read('packages/core/src/support/errors.ts'), /type ErrorCode =([^;]*);/g);
  const listed = captures(read('docs/errors.md'), /^\| `([a-z-]+)` \| [^|]+ \| [^|]+ \|$/gm);
  expect(listed.sort()).toEqual(captures(union, /'([a-z-]+)'/g).sort());
});

test('the map of the architecture has each package and each folder of core, and no other', () => {
  const map = read('docs/architecture.md');
  expect(captures(map, /^(?:packages|apps)\/([\w-]+)/gm).sort()).toEqual(Object.keys(PACKAGES).sort());
  expect(captures(map, /^ {2}([\w-]+)\//gm).sort()).toEqual(Object.keys(CORE_FOLDERS).sort());
});
