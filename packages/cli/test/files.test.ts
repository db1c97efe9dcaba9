// The commands that take a file.
import fs from 'node:fs';
import path from 'node:path';
import { Camera, RenderableEntity, Scene, serializeScene } from '@triptych/core';
import { describe, expect, test } from 'vitest';
import { slowTest } from '../../../scripts/test/effort.js';
import { scratchFolder } from '../../../scripts/test/scratch.js';
import { decodePng } from '../../conformance/src/node/png.js';
import { adf, coordinates, hdf5, link, structured, tree } from '../../formats/test/cgns-files.js';
import { listing, volume } from '../../formats/test/vtk-xml-files.js';
import { COMMANDS } from '../src/commands/index.js';
import { expectRefusal, run } from './terminal.js';

const CUBE = '2 2 2\n0 0 0\n0 0 3\n0 2 0\n0 2 3\n1 0 0\n1 0 3\n1 2 0\n1 2 3\n';

/** A red unit square on blue. The camera shows x and y from -2 to 2, so the square lies up and right of the middle. */
function sceneFile() {
  const scene = new Scene({ background: [0, 0, 1], camera: new Camera({ projection: 'orthographic', height: 4 }) });
  const positions = [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0];
  scene.add(new RenderableEntity({ primitive: 'quads', positions, color: [1, 0, 0], lighting: false }));
  return serializeScene(scene);
}

function nestedGroups(depth) {
  const file = JSON.parse(sceneFile());
  for (let level = 0; level < depth; level++) {
    file.members = [{ ref: file.objects.push({ type: 'Group', options: { members: file.members } }) - 1 }];
  }
  return JSON.stringify(file);
}

/** A folder of files, and a command line in which each word with a dot is a name in it. */
function inFolder() {
  const folder = scratchFolder({
    'cube.grd': CUBE,
    'cube.grd.conn': `1 blocks\nB 1 ${'s 1 0 000 '.repeat(6)}-1\n`,
    'short.grd': CUBE.slice(0, -12),
    'empty.grd': '',
    'square.json': sceneFile(),
    'wide.json': Buffer.from(`\uFEFF${sceneFile()}`, 'utf16le'),
    'unmarked.json': Buffer.from(sceneFile(), 'utf16le'),
    'deep.json': nestedGroups(4000),
    'newer.json': JSON.stringify({ ...JSON.parse(sceneFile()), version: 99 }),
    'old.png': 'old',
  });
  const at = (word) => (word.includes('.') ? path.join(folder, word) : word);
  return {
    triptych: (line) => run(COMMANDS, ...line.split(' ').map(at)),
    read: (name) => fs.readFileSync(at(name)),
    folder,
  };
}

/** The least x and y, then the greatest, of the pixels that have the colour asked for. */
function boxOf({ width, data }, wanted) {
  const box = [Infinity, Infinity, -1, -1];
  for (let pixel = 0; pixel < data.length / 4; pixel++) {
    if (!wanted(data[4 * pixel], data[4 * pixel + 2])) continue;
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    box.splice(0, 4, Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x), Math.max(box[3], y));
  }
  return box;
}

describe('info', () => {
  test('counts a grid, and finds the connectivity beside it', async () => {
    const { triptych } = inFolder();
    expect(JSON.parse((await triptych('info cube.grd --json')).printed)).toMatchObject({
      ...{ version: 1, files: ['cube.grd', 'cube.grd.conn'], format: 'gridpro' },
      ...{ points: 8, cells: 1, blocks: [[2, 2, 2]], bounds: [0, 0, 0, 1, 2, 3] },
    });
    expect((await triptych('info cube.grd')).printed).toMatch(/points +8\n +blocks +1: 2x2x2\n.*z +0 to 3$/s);
  });

  test.each(['square.json', 'wide.json', 'unmarked.json'])('counts the scene in %s', async (name) => {
    const facts = JSON.parse((await inFolder().triptych(`info ${name} --json`)).printed);
    expect(facts).toMatchObject({ format: 'scene', entities: 1, points: 4, bounds: [0, 0, 0, 1, 1, 0] });
  });
});

describe('files that name others', () => {
  const steps = (...files) =>
    listing('Collection', files.map((file, time) => `<DataSet timestep="${time}" file="${file}"/>`).join(''));
  const line = coordinates([0, 0, 0, 7, 0, 0]);
  const filesOf = async () => ({
    'case/run.pvd': steps('0/a.vtu', '1/a.vtu'),
    'case/0/a.vtu': volume(),
    'case/1/a.vtu': volume({ format: 'raw', compressor: 'LZ4' }, 9),
    'case/moved.pvd': steps('C:\\work\\run.pvd'),
    'case/out.pvd': steps('../outside.vtu'),
    'case/linked.pvd': steps('link.vtu'),
    'case/run.series': '{"file-series-version": "1.0", "files": [{"name": "1/a.vtu", "time": 1}]}',
    'case/flow.cgns': await hdf5(
      tree([1, 3], structured('z', [2], link('GridCoordinates', 'grid.cgns', '/Base/z/GridCoordinates'))),
    ),
    'case/grid.cgns': adf(tree([1, 3], structured('z', [2], line))),
    'case/forged.vtu': String(volume()).replace('Name="p"', 'Name="p&#10;  points  999"'),
    'outside.vtu': volume(),
  });
  async function inCase() {
    const folder = scratchFolder(await filesOf());
    const triptych = (command, name, ...flags) => run(COMMANDS, command, path.join(folder, 'case', name), ...flags);
    return { folder, triptych };
  }

  test('are found beside them, for each step', async () => {
    const { triptych } = await inCase();
    const facts = async (...words) => JSON.parse((await triptych('info', ...words, '--json')).printed);
    expect(await facts('run.pvd', '--step', '1')).toMatchObject({ times: [0, 1], bounds: [9, 0, 0, 10.5, 2, 1] });
    expect(await facts('run.series')).toMatchObject({ files: ['run.series', 'a.vtu'], points: 4 });
    expect(await facts('flow.cgns')).toMatchObject({ files: ['flow.cgns', 'grid.cgns'], parts: ['z'] });
    expect((await facts('moved.pvd')).files).toContain('run.pvd');
  });

  test('are never taken from outside the folder, even through a link', async () => {
    const { folder, triptych } = await inCase();
    fs.symlinkSync(path.join(folder, 'outside.vtu'), path.join(folder, 'case/link.vtu'), 'file');
    expectRefusal(await triptych('info', 'out.pvd'), /names "..\/outside.vtu", which is not among/);
    expectRefusal(await triptych('info', 'linked.pvd'), /names "link.vtu", which is not among/);
    expect((await triptych('info', 'out.pvd', path.join(folder, 'outside.vtu'))).code).toBe(0);
  });

  test('are drawn, with the libraries that they need', async () => {
    const { folder, triptych } = await inCase();
    const out = path.join(folder, 'a.png');
    for (const words of [['run.pvd', '--step', '1', '--field', 'p'], ['flow.cgns']]) {
      expect(await triptych('render', ...words, '--out', out, '--size', '40x40')).toMatchObject({ code: 0 });
      expect(boxOf(decodePng(fs.readFileSync(out)), (red) => red < 250)[2]).toBeGreaterThan(20);
    }
  });

  test('a line break in a name forges no row', async () => {
    const { printed } = await (await inCase()).triptych('info', 'forged.vtu');
    expect([printed.match(/^ *points/gm), printed.includes('p\\u000a  points  999')]).toEqual([['  points'], true]);
  });
});

describe('render', () => {
  test('fits a grid to the picture, and each backend gives the same file', async () => {
    const { triptych, read } = inFolder();
    for (const backend of ['webgl1', 'webgl2', 'webgpu']) {
      const result = await triptych(`render cube.grd --backend ${backend} --size 200x100 --out new/${backend}.png`);
      expect(result).toMatchObject({ code: 0, warned: expect.stringContaining(`200x100, ${backend}`) });
      expect(read(`new/${backend}.png`)).toEqual(read('new/webgl1.png'));
    }
    const [left, top, right, bottom] = boxOf(decodePng(read('new/webgpu.png')), (red) => red < 255);
    expect(Math.min(left, top, 199 - right, 99 - bottom)).toBeGreaterThan(0);
    expect(bottom - top).toBeGreaterThan(80);
  });

  slowTest("keeps a scene file's camera, also in a picture that takes several messages", async () => {
    const { triptych, read } = inFolder();
    await triptych('render square.json --size 2400x2000 --out old.png');
    expect(boxOf(decodePng(read('old.png')), (red, blue) => red === 255 && !blue)).toEqual([1200, 500, 1699, 999]);
  });

  slowTest('--fit leaves a margin of 5 %, and --samples 4 shades the pixels that it cuts', async () => {
    const { triptych, read } = inFolder();
    await triptych('render square.json --size 63x63 --fit --samples 4 --out old.png');
    // The square is 63 / 1.05 = 60 pixels wide, from 1.5 to 61.5.
    const picture = decodePng(read('old.png'));
    expect(boxOf(picture, (red) => red === 255)).toEqual([2, 2, 60, 60]);
    expect(boxOf(picture, (red) => red > 0)).toEqual([1, 1, 61, 61]);
  });
});

test.each([
  ['info gone.grd', /Cannot read .*gone\.grd: there is no such file/],
  ['info two\nlines.grd', /two lines\.grd/],
  ['info .', /not a regular file/],
  ['info empty.grd', /empty\.grd/],
  ['info newer.json', /newer\.json: .*version 99/],
  ['info deep.json', /deep\.json: .*groups are nested more than 1000 deep/],
  ['info square.json cube.grd', /has no companions/],
  ['info cube.grd --format nastran', /nastran.*gridpro/],
  ['view cube.grd gone.conn', /gone\.conn: there is no such file/],
  ['view short.grd', /short\.grd/],
  ['view newer.json', /newer\.json: .*version 99/],
  ['view --port many', /--port is "many"/],
  ['render short.grd --out old.png', /short\.grd/],
  ['render cube.grd --out old.png --size 0x10', /--size is "0x10", but must be/],
  ['render cube.grd --out old.png --size 99999x10', /from 1 to 16384/],
  ['render cube.grd --out old.png --samples 2', /one of 1, 4/],
  ['render cube.grd --out old.png --backend vulkan', /one of webgpu, webgl2, webgl1/],
  ['render cube.grd --out cube.grd', /a \.png file/],
  ['render cube.grd old.png --out old.png', /old\.png is being read/],
])('%j gets one line, and changes nothing', async (line, reason) => {
  const { triptych, read, folder } = inFolder();
  const before = fs.readdirSync(folder);
  expectRefusal(await triptych(line), reason);
  expect([fs.readdirSync(folder), String(read('old.png')), String(read('cube.grd'))]).toEqual([before, 'old', CUBE]);
});
