import { TriptychError } from '@triptych/core';
import { expect, test, vi } from 'vitest';
import { readDataset } from '../src/index.js';
import { readDatasetInWorker, readDatasetsInWorker } from '../src/worker/index.js';
import { coordinates, hdf5, structured, tree } from './cgns-files.js';
import { encode, pipe, writePlot3d } from './grids.js';
import { pack } from './meshes.js';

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

test('the libraries load in the page and in the worker', async () => {
  const block = pipe([4, 3, 2]);
  const cgns = new Blob([await hdf5(tree([3, 3], structured('z', block.size, coordinates(block.positions))))]);
  // Each is three zeroes, as singles.
  const cloud = (compressor, block) => {
    const data = btoa(String.fromCharCode(...pack('u32', [1, 12, 0, block.length], true), ...block));
    const piece = `<Piece NumberOfPoints="1"><Points><DataArray type="Float32" format="binary">${data}</DataArray></Points></Piece>`;
    return encode(
      `<VTKFile type="PolyData" compressor="vtk${compressor}DataCompressor"><PolyData>${piece}</PolyData></VTKFile>`,
    );
  };
  const zlib = [0x78, 0x9c, 0x63, 0x60, 0x40, 0, 0, 0, 0x0c, 0, 1];
  const xz = [...atob('/Td6WFoAAAFpIt42AgAhARYAAAB0L+Wj4AALAAZdAABsPk8AAAAAAG/G1XsAAR4M38Zx/ZBCmQ0BAAAAAAFZWg==')].map(
    (letter) => letter.charCodeAt(0),
  );
  for (const read of [readDataset, readDatasetInWorker]) {
    expect((await read(cgns)).blocks).toMatchObject([block]);
    for (const bytes of [cloud('ZLib', zlib), cloud('LZ4', [0xc0, ...Array(12).fill(0)]), cloud('LZMA', xz)]) {
      expect((await read(bytes)).meshes[0].positions).toEqual(new Float32Array(3));
    }
    await expect(read(cloud('ZLib', zlib.with(-1, 2)))).rejects.toMatchObject({ code: 'malformed-file' });
  }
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
