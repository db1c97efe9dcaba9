// The built package's interface, against the committed description of it. It needs a full build.
import fs from 'node:fs';
import { createPatch } from 'diff';
import { beforeAll, expect, test } from 'vitest';
import { readExports, undocumented } from '../lib/interface/exports.mjs';
import { describeExports, describeInterface, SNAPSHOT } from '../lib/interface/snapshot.mjs';
import { scratchFolder } from './scratch.js';

let built: ReturnType<typeof readExports>;
beforeAll(() => {
  built = readExports();
});

test('the public interface is the recorded one', async () => {
  const patch = createPatch('interface', fs.readFileSync(SNAPSHOT, 'utf8'), await describeInterface(built));
  const changes = patch.split('\n').slice(4).join('\n');
  expect(changes, 'If this change is meant, record it with `npm run interface`').toBe('');
});

test('every export has a doc comment', () => {
  expect(undocumented(built)).toEqual([]);
});

const LIBRARY = `
  interface Size { width: number }
  interface Options { size?: Size }
  interface Unused { depth: number }
  /** Draws. */
  export declare function draw(options: Options): void;
  /** A pen. */
  export declare class Pen { ink: string }
  export {};`;

function exportsOf(library, index = "export * from './library.js';") {
  const manifest = JSON.stringify({ name: 'sample', exports: { '.': './index.js' } });
  return readExports(scratchFolder({ 'package.json': manifest, 'index.d.ts': index, 'library.d.ts': library }));
}

test.each([
  ['a renamed export', true, LIBRARY.replace('draw', 'paint')],
  ['a new result', true, LIBRARY.replace('void', 'number')],
  ['a change to a type that is only reachable', true, LIBRARY.replace('width', 'height')],
  ['a class that becomes a type', true, LIBRARY, "export { draw, type Pen } from './library.js';"],
  ['a change to a type that is out of reach', false, LIBRARY.replace('depth', 'height')],
  ['a new comment', false, LIBRARY.replace('Draws.', 'Paints.')],
  ['a new order', false, LIBRARY, "export { Pen, draw } from './library.js';"],
])('whether %s shows is %s', (_, shows, library, index = undefined) => {
  expect(describeExports(exportsOf(library, index)) !== describeExports(exportsOf(LIBRARY))).toBe(shows);
});

test('an export without a comment is named', () => {
  expect(undocumented(exportsOf(LIBRARY.replace('/** A pen. */', '')))).toEqual(['sample: Pen']);
});
