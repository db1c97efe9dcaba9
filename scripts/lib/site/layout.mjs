// What surrounds each page of the manual on the site.
import path from 'node:path';
import { escapeHtml } from './markdown.mjs';

const PARTS = { 'API reference': 'api/index.html', Gallery: 'examples/index.html', Viewer: 'viewer/index.html' };

/** The address of the site's file `to`, as the file `from` must give it. Both are named from the site's root. */
export function addressFrom(from, to) {
  return path.posix.relative(path.posix.dirname(`/${from}`), `/${to}`);
}

/** A whole page. `contents` lists sections, each with a `heading` and `pages` of `title` and `file`. */
export function laidOut({ file, title, body }, contents) {
  const link = (text, to) =>
    `<a href="${addressFrom(file, to)}"${to === file ? ' aria-current="page"' : ''}>${escapeHtml(text)}</a>`;
  const sections = contents.map(
    ({ heading, pages }) =>
      `<h2>${escapeHtml(heading)}</h2><ul>${pages.map((page) => `<li>${link(page.title, page.file)}</li>`).join('')}</ul>`,
  );
  const parts = Object.entries(PARTS).map(([text, to]) => link(text, to));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${addressFrom(file, 'style.css')}">
<header>${link('Triptych', 'index.html')}<a class="to-contents" href="#site-contents">Contents</a>${parts.join('')}</header>
<main>
${body}</main>
<nav id="site-contents" aria-label="Manual">${sections.join('\n')}</nav>
</html>
`;
}
