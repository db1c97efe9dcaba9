import fs from 'node:fs';
import { type Route, routesOfFolder } from '@triptych/browsers/node/internal';
import { allBackends } from '../backends.js';

/** A route for each built file under `pages`, and one for the gallery. */
export function routesOf(pages: string): Map<string, Route> {
  return routesOfFolder(pages).set('/', { type: 'text/html; charset=utf-8', body: galleryOf(pages) });
}

/** The page that lists the folders under `pages` that have an `index.html`. Its addresses are relative. */
export function galleryOf(pages: string): string {
  const items = [...routesOfFolder(pages)].flatMap(([url, route]) =>
    url.endsWith('/') && 'file' in route ? itemOf(`.${url}`, fs.readFileSync(route.file, 'utf8')) : [],
  );
  return pageOf(items);
}

/** An example is listed by its own heading and first paragraph. */
function itemOf(url: string, html: string): string {
  const inside = (tag: string) => new RegExp(`<${tag}>(.*?)</${tag}>`, 's').exec(html)?.[1];
  const links = allBackends().map(({ name }) => `<a href="${url}?backend=${name}">${name}</a>`);
  return `<li><h2><a href="${url}">${inside('h1') ?? url}</a></h2><p>${inside('p') ?? ''}</p>${links.join(' · ')}</li>`;
}

function pageOf(items: readonly string[]): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Triptych examples</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="style.css">
<h1>Triptych examples</h1>
<p>Each is one folder of <code>apps/examples/src/pages</code>.</p>
<ul>${items.join('')}</ul>`;
}
