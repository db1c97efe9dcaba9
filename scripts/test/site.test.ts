import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readPages } from '../lib/manual.mjs';
import { writeManual } from '../lib/site/manual-pages.mjs';
import { scratchFolder } from './scratch.js';
import { deadLinks } from './site-links.js';

test('a missing file, a missing anchor and an address from the root are dead links', () => {
  const links = ['b/', 'b/?x=1#top', 'c.html', 'b/index.html#end', '/a.html', '../a.html'];
  const folder = scratchFolder({
    'a.html': links.map((link) => `<a href="${link}">`).join(''),
    'b/index.html': '<p id="top">',
  });
  expect(deadLinks(folder)).toEqual(links.slice(2).map((link) => `a.html: ${link}`));
});

test('the manual has no dead link, lists every page, and links the names of exports to the reference', () => {
  const reference = 'api/interfaces/triptych.EntityOptions.html';
  const otherParts = ['api/index.html', 'examples/index.html', 'viewer/index.html', reference];
  const folder = scratchFolder(Object.fromEntries(otherParts.map((name) => [name, ''])));
  writeManual(folder);
  expect(deadLinks(folder)).toEqual([]);
  const scenes = fs.readFileSync(path.join(folder, 'docs', 'scenes.html'), 'utf8');
  expect(scenes).toContain(`<a href="../${reference}"><code>EntityOptions</code></a>`);
  const [, contents] = scenes.split('<nav');
  const unlisted = readPages().filter(({ name }) => !contents.includes(`"${path.basename(name, '.md')}.html"`));
  expect(unlisted.map(({ name }) => name)).toEqual(['README.md']);
});
