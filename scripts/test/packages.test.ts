// Each entry of each package, as it is built. It needs the build.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';
import { manifestOf, root, workspaceFolders } from '../lib/workspace.mjs';

const entries = workspaceFolders()
  .map(manifestOf)
  .flatMap(({ name, exports = {} }) => Object.keys(exports).map((entry) => path.posix.join(name, entry)));

/** Run by plain Node on the built files, since vitest's loader forgives what Node does not. */
const PROBE = `
  const before = new Set(Reflect.ownKeys(globalThis));
  await import(process.argv[1]);
  console.log(JSON.stringify(Reflect.ownKeys(globalThis).filter((key) => !before.has(key)).map(String)));
`;

function node(...parameters) {
  const { status, stdout, stderr } = spawnSync(process.execPath, parameters, { cwd: root, encoding: 'utf8' });
  return { status, stdout: stdout.trim(), stderr };
}

test('there are entries to import', () => {
  expect(entries).toContain('@triptych/core');
});

test.each(entries)('%s imports in Node, with no DOM, in silence and without adding a global', (entry) => {
  expect(node('--input-type=module', '--eval', PROBE, entry)).toEqual({ status: 0, stdout: '[]', stderr: '' });
});
