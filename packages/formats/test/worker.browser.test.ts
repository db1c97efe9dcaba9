import { TriptychError } from '@triptych/core';
import { expect, test, vi } from 'vitest';
import { readDataset } from '../src/index.js';
import { readDatasetInWorker, readDatasetsInWorker } from '../src/worker/index.js';
import { encode, pipe, writePlot3d } from './grids.js';

const grid = encode(writePlot3d([pipe([30, 20, 10])]));
const solution = encode('1\n30 20 10\n0.5 0 1e6 0\n6000*1 18000*0.5 6000*2.5\n');
const gzip = (bytes) => new Response(new Blob([bytes]).stream().pipeThrough(new CompressionStream('gzip'))).blob();

test('a worker reads what the page would, with progress, and leaves the bytes alone', async () => {
  const fractions = [];
  const companions = [{ name: 'q', bytes: solution }];
  const dataset = await readDatasetInWorker(grid, { companions, onProgress: (fraction) => fractions.push(fraction) });
  expect(dataset).toEqual(await readDataset(grid, { companions }));
  expect([fractions[0], fractions.at(-1), fractions.length > 2]).toEqual([0, 1, true]);
});

test('it unpacks and pairs dropped files', async () => {
  const files = [
    { name: 'q.gz', bytes: await gzip(solution) },
    { name: 'x.gz', bytes: await gzip(grid) },
  ];
  const dataset = await readDataset(grid, { companions: [{ bytes: solution }] });
  expect(await readDatasetsInWorker(files)).toEqual([{ name: 'x.gz', companions: ['q.gz'], dataset }]);
});

test('a refusal keeps its class, code and message', async () => {
  const error = await readDatasetInWorker((await gzip(grid)).slice(0, 100), { name: 'cut' }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TriptychError);
  expect(error).toMatchObject({ code: 'malformed-file', message: expect.stringMatching(/^cut, .*cut short/) });
});

test('cancelling ends the worker', async () => {
  const terminate = vi.spyOn(Worker.prototype, 'terminate');
  const controller = new AbortController();
  const reading = readDatasetInWorker(grid, { signal: controller.signal, onProgress: () => controller.abort() });
  await expect(reading).rejects.toMatchObject({ code: 'aborted' });
  expect(terminate).toHaveBeenCalledOnce();
  terminate.mockRestore();
});

test('a script that does not load is an error, not a wait', async () => {
  const createWorker = () => new Worker('/no-such-script.js', { type: 'module' });
  await expect(readDatasetInWorker(grid, { createWorker })).rejects.toMatchObject({ code: 'unsupported' });
});
