import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../scripts/test/scratch.js';
import { writeAtomically } from '../src/node/write-atomically.js';

test('a reader that has the old file open keeps the old content, and a link stays a link', async () => {
  const folder = scratchFolder({ real: 'old' });
  const [real, link] = ['real', 'link'].map((name) => path.join(folder, name));
  fs.symlinkSync(real, link);
  const reader = fs.openSync(real);
  await writeAtomically(link, 'new');
  expect([reader, real].map((file) => fs.readFileSync(file, 'utf8'))).toEqual(['old', 'new']);
  fs.closeSync(reader);
  expect([fs.readlinkSync(link), fs.readdirSync(folder).sort()]).toEqual([real, ['link', 'real']]);
});

test.each([
  ['a', 'it is a folder'],
  ['a/file/b', 'a part of its path is not a folder'],
])('%s is refused, and no draft is left', async (name, reason) => {
  const folder = scratchFolder({ 'a/file': 'old' });
  await expect(writeAtomically(path.join(folder, name), 'new')).rejects.toThrow(reason);
  expect(fs.readdirSync(folder, { recursive: true })).toHaveLength(2);
});
