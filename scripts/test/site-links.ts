import fs from 'node:fs';
import path from 'node:path';
import { isLocal, targetOf } from '../lib/links.mjs';
import { filesUnder, relative } from '../lib/workspace.mjs';

const captures = (text: string, pattern: RegExp) => Array.from(text.matchAll(pattern), ([, captured]) => captured);

/** Each link, as `page: link`, of the site in `folder` that leads to no file or anchor, or would not under another path. */
export function deadLinks(folder: string): string[] {
  const files = new Set(filesUnder(folder).map((file) => relative(file, folder)));
  const names = [...files].filter((name) => /\.(html|svg)$/.test(name));
  const pages = new Map(names.map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]));
  const anchors = new Map([...pages].map(([name, html]) => [name, new Set(captures(html, /\sid="([^"]*)"/g))]));
  const isAlive = (name: string, link: string) => {
    const { file, anchor } = targetOf(name, link.replace(/\?[^#]*/, ''));
    const found = [file, path.posix.join(file, 'index.html')].find((each) => files.has(each));
    return !link.startsWith('/') && found && (!anchor || anchors.get(found)?.has(decodeURIComponent(anchor)));
  };
  return [...pages].flatMap(([name, html]) =>
    [...new Set(captures(html, /\s(?:href|src)="([^"]*)"/g))]
      .filter((link) => isLocal(link) && !isAlive(name, link))
      .map((link) => `${name}: ${link}`),
  );
}
