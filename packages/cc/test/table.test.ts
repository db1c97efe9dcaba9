import { expect, test } from 'vitest';
import { OMITTED } from '../../gl21/src/calls/omitted.js';
import { expand } from '../../gl21/src/calls/patterns.js';
import { startGL } from '../../gl21/test/start.js';
import { allCalls } from '../src/calls/all.js';
import { keyOf } from '../src/calls/glfw/keys.js';
import { LIBRARY_CALLS } from '../src/node/table/table.js';

const names = LIBRARY_CALLS.flatMap(({ name, aliases }) => [name, ...aliases]);

test('the table has each call of gl21 once, and none that is omitted', async () => {
  const { gl } = await startGL();
  const omitted = Object.values(OMITTED).flat().flatMap(expand);
  const wanted = Object.keys(gl).filter((name) => !omitted.includes(name));
  expect(names.filter((name) => /^glu?[A-Z]/.test(name)).sort()).toEqual(wanted.sort());
});

test('every other call of the table is answered, and nothing else is', async () => {
  const { gl } = await startGL();
  const own = allCalls({});
  expect(names.filter((name) => !own[name] && !gl[name])).toEqual([]);
  expect(Object.keys(own).filter((name) => !names.includes(name))).toEqual(['triptychRun']);
});

test('keys have the numbers of glfw3.h', () => {
  const numbers = { KeyA: 65, Digit7: 55, Slash: 47, End: 269, F1: 290, F12: 301, Numpad9: 329, NumpadEnter: 335 };
  const more = { ArrowUp: 265, ShiftRight: 344, ContextMenu: 348, AudioVolumeUp: -1 };
  for (const [code, number] of Object.entries({ ...numbers, ...more })) expect(keyOf(code), code).toBe(number);
});
