import { expect, test } from 'vitest';
import { readDataset, toEntities } from '../src/index.js';
import { box, CONNECTIVITY, encode, writeGridPro } from './grids.js';

test('interior faces are left out unless asked for, and periodic ones stay', async () => {
  const grid = encode(writeGridPro([box([2, 2, 2]), box([3, 2, 2])]));
  const dataset = await readDataset(grid, { companions: [{ bytes: encode(CONNECTIVITY) }] });
  const shown = toEntities(dataset).map((face) => face.options.name);
  const all = toEntities(dataset, { interior: true }).map((face) => face.options.name);
  expect(all).toHaveLength(12);
  expect(all.filter((name) => !shown.includes(name))).toEqual(['block 1 imax', 'block 2 imin']);
});
