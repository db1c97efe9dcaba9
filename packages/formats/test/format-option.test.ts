import { expect, test } from 'vitest';
import { readDataset } from '../src/index.js';

const obj = new TextEncoder().encode('v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n');

test('a file of the format that is asked for is read', async () => {
  expect((await readDataset(obj, { format: 'obj' })).format).toBe('obj');
});

test.each(['gridpro', 'plot3d', 'tria', 'vtk', 'stl', 'ply'])('another is refused when %s is asked for', (format) =>
  expect(readDataset(obj, { format })).rejects.toMatchObject({ code: 'unknown-format' }),
);
