import { ENTITY_DEFAULTS } from '@triptych/core/internal';
import { expect, test } from 'vitest';
import { effort } from '../../../scripts/test/effort.js';
import { compareScenes } from './random/compare.js';
import { dice } from './random/dice.js';
import { coloringOf, geometryOf, OPTIONS, PLAIN_SETTING } from './random/entities.js';

test('the generator gives a value to every option of an entity', () => {
  const given = { ...OPTIONS, ...geometryOf(dice(1), PLAIN_SETTING), ...coloringOf(dice(1), PLAIN_SETTING, 'mono') };
  expect(Object.keys(given).sort()).toEqual(Object.keys(ENTITY_DEFAULTS).sort());
});

test('random scenes are 0 pixels apart on the three backends', async () => {
  const count = effort(25, 300);
  const { faults, shown } = await compareScenes(0, count);
  expect(faults).toEqual([]);
  expect(shown).toBeGreaterThan(count / 2);
}, 600_000);
