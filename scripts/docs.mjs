// `npm run docs`: installs, builds, and writes the API reference.
import path from 'node:path';
import { fail, installAndBuild } from './lib/setup.mjs';
import { root } from './lib/workspace.mjs';

installAndBuild();
// It needs TypeDoc, which may only just have been installed.
const { writeReference } = await import('./lib/interface/reference.mjs');
const folder = path.join(root, 'docs', 'api');
if (!(await writeReference(folder))) fail('The reference could not be made: see the messages above.');
console.log(`Open ${path.join(folder, 'index.html')}`);
