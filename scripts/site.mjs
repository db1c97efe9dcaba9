// `npm run site`: installs, builds, and writes the static site.
import fs from 'node:fs';
import path from 'node:path';
import { fail, installAndBuild } from './lib/setup.mjs';
import { root } from './lib/workspace.mjs';

installAndBuild();
// It needs libraries that may only just have been installed.
const { writeSite } = await import('./lib/site/site.mjs');
const folder = path.join(root, 'site');
fs.rmSync(folder, { recursive: true, force: true });
const problems = await writeSite(folder);
if (problems.length) fail(problems.join('\n'));
console.log(`The site is in ${folder}. Put that folder on any web server, under any path.`);
