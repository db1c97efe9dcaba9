// The manual's part of the site: its pages, their pictures, and the source files that they link to.
import fs from 'node:fs';
import path from 'node:path';
import { isLocal, linksOf, targetOf } from '../links.mjs';
import { readPages } from '../manual.mjs';
import { filesUnder, relative, root, writeIfChanged } from '../workspace.mjs';
import { addressFrom, laidOut } from './layout.mjs';
import { escapeHtml, highlighted, htmlOf } from './markdown.mjs';

/** Exports whose names the manual uses for other things: a struct of WGSL, and the values of a flag. */
const HOMONYMS = ['Surface', 'webgl1', 'webgl2', 'webgpu'];

const isPicture = (name) => /\.(png|svg)$/.test(name);

/** Where a file of the repository is on the site. Source becomes a page, since servers offer `.ts` as a video. */
function placeOf(name) {
  if (name === 'README.md') return 'index.html';
  return isPicture(name) ? name : `${name.replace(/\.md$/, '')}.html`;
}

/** The README's tables of pages are the site's contents too. */
function contentsOf(readme) {
  const sections = readme.split('\n## Manual\n')[1].split(/^### /m).slice(1);
  return sections.map((section) => ({
    heading: section.split('\n')[0],
    pages: Array.from(section.matchAll(/^\| \[(.+?)\]\((.+?)\)/gm), ([, title, name]) => ({
      title,
      file: placeOf(name),
    })),
  }));
}

/** The page of each export in the API reference under `site`. */
function referencePages(site) {
  const files = filesUnder(path.join(site, 'api')).map((file) => relative(file, site));
  const named = files.map((file) => [/\.(\w+)\.html$/.exec(file)?.[1], file]);
  return new Map(named.filter(([name]) => name && !HOMONYMS.includes(name)));
}

/** Writes the manual into `site`. Names of exports link to the API reference, if that has been written there. */
export function writeManual(site) {
  const pages = readPages();
  const contents = contentsOf(pages[0].text);
  const reference = referencePages(site);
  const write = (page) => writeIfChanged(path.join(site, page.file), laidOut(page, contents));

  for (const { name, text } of pages) {
    const file = placeOf(name);
    const addressOf = (link) => {
      if (!isLocal(link)) return link;
      const target = targetOf(name, link);
      return addressFrom(file, placeOf(target.file)) + (target.anchor ? `#${target.anchor}` : '');
    };
    const referenceOf = (code) => reference.has(code) && addressFrom(file, reference.get(code));
    const title = /^# (.*)/.exec(text)[1].replaceAll('`', '');
    write({ file, title, body: htmlOf(text, { addressOf, referenceOf }) });
  }

  const linked = new Set(pages.flatMap(({ name, text }) => linksOf(text).map((link) => targetOf(name, link).file)));
  for (const name of linked) {
    if (isPicture(name)) fs.cpSync(path.join(root, name), path.join(site, name));
    else if (!name.endsWith('.md')) {
      const code = highlighted(fs.readFileSync(path.join(root, name), 'utf8'), path.extname(name).slice(1));
      write({ file: placeOf(name), title: name, body: `<h1>${escapeHtml(name)}</h1><pre><code>${code}</code></pre>` });
    }
  }
  fs.cpSync(new URL('style.css', import.meta.url), path.join(site, 'style.css'));
}
