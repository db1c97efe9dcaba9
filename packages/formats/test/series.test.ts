import { expect, test } from 'vitest';
import { readDataset, readSeries } from '../src/index.js';
import { given, readFiles, refusal } from './given.js';
import { box } from './grids.js';
import { writeFunctions, writeGrid } from './plot3d-files.js';
import { listing, volume } from './vtk-xml-files.js';

/** The times, and for each step where each of its meshes starts along x. */
async function played(files) {
  const series = await readSeries(...given(files));
  const steps = await Promise.all(series.times.map((_, step) => series.read(step)));
  return [series.times, steps.map(({ meshes }) => meshes.map(({ positions }) => positions[0]))];
}

const entries =
  '<DataSet timestep="2e1" file="b.vtu"/><DataSet timestep="0.5" file="a.vtu"/><DataSet timestep="20" part="1" file="a.vtu"/>';
const PVD = { 'run.pvd': listing('Collection', entries), 'a.vtu': volume({}, 1), 'b.vtu': volume({}, 2) };

test('a .pvd has its steps in order, and readDataset gives the first', async () => {
  expect(await played(PVD)).toEqual([
    [0.5, 20],
    [[1], [2, 1]],
  ]);
  expect(await readFiles(PVD)).toMatchObject({ times: [0.5, 20], meshes: [{}] });
});

test('a missing file fails only its own step', async () => {
  const series = await readSeries(...given({ 'run.pvd': PVD['run.pvd'], 'a.vtu': PVD['a.vtu'] }));
  await series.read(0);
  await expect(series.read(1)).rejects.toMatchObject(refusal('wrong-usage', 'run.pvd names "b.vtu"'));
  await expect(series.read(2)).rejects.toMatchObject(refusal('out-of-range', 'step is 2; run.pvd has 2 steps'));
  await expect(series.read(0, { signal: AbortSignal.abort() })).rejects.toMatchObject({ code: 'aborted' });
});

test('a .series lists files of any format', async () => {
  const json =
    '{ "file-series-version": "1.0", "files": [{ "name": "a.obj", "time": 3 }, { "name": "b.vtu", "time": 4 },\n] }';
  expect(await played({ 'a.series': json, 'a.obj': 'v 7 0 0', 'b.vtu': PVD['b.vtu'] })).toEqual([
    [3, 4],
    [[7], [2]],
  ]);
});

test.each([
  [
    ['run2_10.vtu', 'run2_9.vtu'],
    [9, 10],
  ],
  [
    ['t0.25.vtu', 't0.125.vtu'],
    [0.125, 0.25],
  ],
  [
    ['200/a.vtu', '100/a.vtu'],
    [100, 200],
  ],
])('%j are steps in the order of their numbers', async ([later, earlier], times) => {
  expect(await played({ [later]: volume({}, 2), [earlier]: volume({}, 1) })).toEqual([times, [[1], [2]]]);
});

test('numbered pieces are not steps, though the files that name them are', async () => {
  const parallel = (...names) =>
    listing('PUnstructuredGrid', names.map((name) => `<Piece Source="${name}"/>`).join(''));
  const pieces = { 'p0.vtu': volume({}, 1), 'p1.vtu': volume({}, 2) };
  expect(await played({ 's5.pvtu': parallel('p0.vtu', 'p1.vtu'), ...pieces })).toEqual([[0], [[1]]]);
  expect(await played({ 's5.pvtu': parallel('p0.vtu'), 's6.pvtu': parallel('p1.vtu'), ...pieces })).toEqual([
    [5, 6],
    [[1], [2]],
  ]);
});

test('the numbered solutions of a grid are steps, and without a step they are all its fields', async () => {
  const blocks = [box([3, 2, 2])];
  const files = {
    'a.xyz': writeGrid(blocks, {}),
    'f.20': writeFunctions(blocks, 2, {}),
    'f.10': writeFunctions(blocks, 1, {}),
  };
  const series = await readSeries(...given(files));
  const counts = [series.read(0), series.read(1), readDataset(...given(files))];
  expect([series.times, (await Promise.all(counts)).map(({ blocks }) => blocks[0].fields.length)]).toEqual([
    [10, 20],
    [1, 2, 3],
  ]);
  expect((await readSeries(...given({ 'fort.10': files['a.xyz'], 'fort.11': files['f.10'] }))).times).toEqual([0]);
});
