// The commands that take a file.
import fs from 'node:fs';
import path from 'node:path';
import { Camera, RenderableEntity, Scene, serializeScene } from '@triptych/core';
import { describe, expect, test } from 'vitest';
import { slowTest } from '../../../scripts/test/effort.js';
import { scratchFolder } from '../../../scripts/test/scratch.js';
import { decodePng } from '../../conformance/src/node/png.js';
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

/** A folder of files, and a command line in which each word with a dot is a name in it. */
function inFolder() {
  const folder = scratchFolder({
    'cube.grd': CUBE,
    'cube.grd.conn': `1 blocks\nB 1 ${'s 1 0 000 '.repeat(6)}-1\n`,
    'short.grd': CUBE.slice(0, -12),
    'empty.grd': '',
    'square.json': sceneFile(),
    'wide.json': Buffer.from(`\uFEFF${sceneFile()}`, 'utf16le'),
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

  test.each(['square.json', 'wide.json'])('counts the scene in %s', async (name) => {
    const facts = JSON.parse((await inFolder().triptych(`info ${name} --json`)).printed);
    expect(facts).toMatchObject({ format: 'scene', entities: 1, points: 4, bounds: [0, 0, 0, 1, 1, 0] });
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
