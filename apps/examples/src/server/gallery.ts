import fs from 'node:fs';
import path from 'node:path';
import type { Resource } from '@triptych/viewer/serve';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
};

/** A route for each built file under `pages`, and a gallery of the folders that have an `index.html`. */
export function routesOf(pages: string): Map<string, Resource> {
  const routes = new Map<string, Resource>();
  const items: string[] = [];
  for (const name of fs.readdirSync(pages, { recursive: true, encoding: 'utf8' }).sort()) {
    const type = TYPES[path.extname(name)];
    if (!type) continue;
    const file = path.join(pages, name);
    const url = encodeURI(`/${name.replaceAll(path.sep, '/')}`).replace(/index\.html$/, '');
    routes.set(url, { type, file });
    if (url.endsWith('/')) items.push(itemOf(url, fs.readFileSync(file, 'utf8')));
  }
  return routes.set('/', { type: TYPES['.html'], text: galleryOf(items) });
}

/** An example is listed by its own heading and first paragraph. */
function itemOf(url: string, html: string): string {
  const inside = (tag: string) => new RegExp(`<${tag}>(.*?)</${tag}>`, 's').exec(html)?.[1];
  const links = ['webgpu', 'webgl2', 'webgl1'].map((name) => `<a href="${url}?backend=${name}">${name}</a>`);
  return `<li><h2><a href="${url}">${inside('h1') ?? url}</a></h2><p>${inside('p') ?? ''}</p>${links.join(' · ')}</li>`;
}

function galleryOf(items: readonly string[]): string {
  return `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<title>Triptych examples</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="style.css">
<h1>Triptych examples</h1>
<p>Each is one folder of <code>apps/examples/src/pages</code>.</p>
<ul>${items.join('')}</ul>`;
}
