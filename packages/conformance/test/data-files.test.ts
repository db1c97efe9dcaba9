import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../scripts/test/scratch.js';
import { DataFiles } from '../src/node/conform/data-files.js';

const NEIGHBOURS = [
  'a.vtk',
  'b.stl',
  'é #1.stl',
  '.env',
  'meshes/c.stl',
  'meshes/deep/d.obj',
  '../common/e.vtk',
  '../f.txt',
];

async function dataOf(source, more = {}) {
  const neighbours = Object.fromEntries(NEIGHBOURS.map((name) => [path.join('cases', name), name]));
  const home = scratchFolder({ ...neighbours, ...more, 'cases/my.cases.js': source });
  const data = await DataFiles.of([path.join(home, 'cases/my.cases.js')]);
  const contentOf = (file) => file && fs.readFileSync(file, 'utf8');
  return {
    named: [...data.named.values()].map(contentOf).sort(),
    read: (address) => contentOf(data.get(address)?.file),
  };
}

test.each([
  ["fetch(new URL('./a.vtk', import.meta.url)); // 'b.stl'", ['a.vtk']],
  ["for (const name of ['a.vtk', 'é #1.stl', 'gone.stl']) fetch(name);", ['a.vtk', 'é #1.stl']],
  ["fetch('../common/e.vtk');", ['../common/e.vtk']],
  ["fetch('meshes/' + name);", ['meshes/c.stl', 'meshes/deep/d.obj']],
  ['fetch(`./meshes/$\x7bname}.stl`);', ['meshes/c.stl']],
  ['fetch(`$\x7bname}.stl`);', ['b.stl', 'é #1.stl']],
  ["fetch('./' + name, '../', '.', '/', `$\x7bname}`, `../$\x7bname}`);", []],
])('%s names %j', async (source, files) => {
  expect((await dataOf(source)).named).toEqual(files);
});

test("a name counts from the folder of a helper that asks for its own address, and the helper's code is no data", async () => {
  const helper = { 'common/load.js': 'export const load = (name) => fetch(new URL(name, import.meta.url));' };
  const source = "import { load } from '../common/load.js'; load('e.vtk', 'load.js');";
  expect((await dataOf(source, helper)).named).toEqual(['../common/e.vtk']);
});

test("a run also serves what lies in and below the module's folder, but nothing hidden or outside", async () => {
  const { read } = await dataOf("fetch('../common/e.vtk');");
  const served = ['data/common/e.vtk', 'data/cases/meshes/deep/d.obj'];
  expect(served.map(read)).toEqual(['../common/e.vtk', 'meshes/deep/d.obj']);
  const kept = ['data/f.txt', 'data/cases/../f.txt', 'data/cases/..\\f.txt', 'data/cases/.env', 'data/cases/meshes'];
  expect(kept.filter(read)).toEqual([]);
});
