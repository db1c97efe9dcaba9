import fs from 'node:fs';
import { expect, test } from 'vitest';
import { OMITTED } from '../src/calls/omitted.js';
import { expand } from '../src/calls/patterns.js';
import * as GL from '../src/index.js';
import { OMITTED_CAPABILITIES } from '../src/state/capabilities.js';
import { startGL } from './start.js';

const CONSTANTS = { ...GL };

test('the manual lists exactly what is left out, and each of them throws by name', async () => {
  const { gl } = await startGL();
  const manual = fs.readFileSync(new URL('../../../docs/gl21.md', import.meta.url), 'utf8');
  const section = manual.split('## What is left out')[1].split('\n## ')[0];
  const rows = section
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .join();
  const listed = (pattern) => Array.from(rows.matchAll(pattern), ([, name]) => name);
  const calls = listed(/`(gl\S+)`/g).flatMap(expand);
  expect(calls).toEqual(Object.values(OMITTED).flat().flatMap(expand));
  expect(listed(/`(GL_\w+)`/g).sort()).toEqual(Object.keys(OMITTED_CAPABILITIES).sort());
  const refusal = (name) => expect.objectContaining({ code: 'unsupported', message: expect.stringContaining(name) });
  for (const name of calls) expect(gl[name], name).toThrow(refusal(name));
  for (const name of Object.keys(OMITTED_CAPABILITIES)) {
    expect(() => gl.glEnable(CONSTANTS[name])).toThrow(refusal(name));
    gl.glDisable(CONSTANTS[name]);
  }
  expect(gl.glGetError()).toBe(0);
});
