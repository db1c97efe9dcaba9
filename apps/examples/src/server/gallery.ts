import fs from 'node:fs';
import { type Route, routesOfFolder } from '@triptych/browsers/node/internal';
import { allBackends } from '../backends.js';

/** A route for each built file under `pages`, and a gallery of the folders that have an `index.html`. */
export function routesOf(pages: string): Map<string, Route> {
  const routes = routesOfFolder(pages);
  const items = [...routes].flatMap(([url, route]) =>
    url.endsWith('/') && 'file' in route ? itemOf(url, fs.readFileSync(route.file, 'utf8')) : [],
  );
  return routes.set('/', { type: 'text/html; charset=utf-8', body: galleryOf(items) });
}

/** An example is listed by its own heading and first paragraph. */
function itemOf(url: string, html: string): string {
  const inside = (tag: string) => new RegExp(`<${tag}>(.*?)</${tag}>`, 's').exec(html)?.[1];
  const links = allBackends().map(({ name }) => `<a href="${url}?backend=${name}">${name}</a>`);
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
