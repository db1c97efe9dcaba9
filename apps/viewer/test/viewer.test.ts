// End to end: the built page in a real browser.
import fs from 'node:fs';
import path from 'node:path';
import { Camera, RenderableEntity, Scene, serializeScene } from '@triptych/core';
import { homePose } from '@triptych/staging/internal';
import { fitView } from '@triptych/view';
import { expect, test } from 'vitest';
import { coordinates, hdf5, structured, tree } from '../../../packages/formats/test/cgns-files.js';
import { listing, volume } from '../../../packages/formats/test/vtk-xml-files.js';
import { slowTest } from '../../../scripts/test/effort.js';
import { scratchFolder } from '../../../scripts/test/scratch.js';
import { wingModel } from '../src/page/model/wing.js';
import { opened } from '../src/page/state/state.js';
import { colorAt, drag, drop, inspect, PATIENTLY, textOf, useViewer, verdictOf } from './page.js';

const open = useViewer();

const CUBE = '2 2 2\n0 0 0\n0 0 1\n0 1 0\n0 1 1\n1 0 0\n1 0 1\n1 1 0\n1 1 1\n';
const CUBE_CONNECTIVITY = `1 blocks\nB 1 ${'s 1 0 000 '.repeat(6)}-1\n`;

/** 5 by 5 by 5 nodes, one apart, in Plot3D. The density is 1 + y, and the other variables are 1. */
const NODES = Array.from({ length: 125 }, (_, node) => [node % 5, Math.floor(node / 5) % 5, Math.floor(node / 25)]);
const GRID = `1\n5 5 5\n${[0, 1, 2].map((axis) => NODES.map((node) => node[axis]).join(' ')).join('\n')}\n`;
const FLOW = `1\n5 5 5\n0.5 0 1e6 0\n${NODES.map(([, y]) => 1 + y).join(' ')}\n${'1 '.repeat(500)}\n`;

const cubeFile = () => [path.join(scratchFolder({ 'cube.grd': CUBE }), 'cube.grd')];

/** Where points of the world are on the page, once a scene is fitted from a pose in the first picture. */
async function projector(page, pose, scene) {
  const { x, y, width, height } = await page.locator('.picture').first().boundingBox();
  const camera = new Camera(pose);
  fitView(scene, { camera, width, height });
  return (point) => {
    const [right, down] = camera.project(point, { width, height });
    return [x + right, y + down];
  };
}

/** Expects what hovering over a point tells. */
function probeAt(page, point) {
  const hover = async () => {
    await page.mouse.move(...point);
    return page.textContent('#probe');
  };
  return expect.poll(hover, PATIENTLY);
}

/** Where an x and a z are on the page in an orthographic view from the front, by the readings at two places. */
async function frontProjector(page) {
  const { x, y, width, height } = await page.locator('.picture').first().boundingBox();
  const [middle, step] = [[x + width / 2, y + height / 2].map(Math.round), 100];
  const read = async (point) => {
    await probeAt(page, [x + 2, y + 2]).toBe('');
    await probeAt(page, point).toMatch(/x y z [\d.]+, 0, /);
    return /x y z ([\d.]+), 0, ([\d.]+)/
      .exec(await page.textContent('#probe'))
      .slice(1)
      .map(Number);
  };
  const [origin, right] = [await read(middle), await read([middle[0] + step, middle[1]])];
  const scale = step / (right[0] - origin[0]);
  return (x, z) => [middle[0] + scale * (x - origin[0]), middle[1] - scale * (z - origin[1])];
}

test('starts with the wing three times alike, and a dragged corner takes its edges along', async () => {
  const page = await open();
  expect(await page.locator('figcaption b').allTextContents()).toEqual(['WebGL1', 'WebGL2', 'WebGPU']);
  expect(await page.locator('#tree bdi').allTextContents()).toEqual(['Root', 'Inboard', 'Outboard', 'Topology']);
  expect(await verdictOf(page)).toBe('0 pixels apart');
  expect(await page.textContent('#pairs')).toBe('WebGL1 to WebGL2: 0 · WebGL1 to WebGPU: 0 · WebGL2 to WebGPU: 0');

  const wing = wingModel();
  wing.present(opened(wing));
  const place = await projector(page, homePose(wing.bounds), wing.scene);
  const from = place(wing.topology.positionOf(10));
  const to = [from[0] - 10, from[1] - 70];
  await probeAt(page, from).toMatch(/^Topology · corner 11 /);
  await probeAt(page, to).toBe('');
  await drag(page, [from, [from[0], from[1] - 20], to]);
  await probeAt(page, to).toMatch(/^Topology · corner 11 /);
  const typed = () => page.locator('#corner-at input').evaluateAll((all) => all.map((input) => Number(input.value)));
  const moved = await typed();
  expect(place(moved)).toEqual(to.map((value) => expect.closeTo(value, 0)));
  const onEdge = wing.topology.positionOf(9).map((value, axis) => 0.25 * value + 0.75 * moved[axis]);
  await probeAt(page, place(onEdge)).toMatch(/^Topology/);
  expect(await verdictOf(page)).toBe('0 pixels apart');

  await page.emulateMedia({ colorScheme: 'dark' });
  const { x, y } = await page.locator('.picture').last().boundingBox();
  await colorAt(page, [x + 4, y + 4]).toEqual([0x1f, 0x22, 0x28]);

  await page.setViewportSize({ width: 360, height: 640 });
  expect(await verdictOf(page)).toBe('0 pixels apart');
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
});

slowTest('a dropped grid and its solution can be probed, coloured, cut, selected and saved', async () => {
  const page = await open(cubeFile());
  await page.getByLabel('Single').check();
  await drop(page, { 'box.q': FLOW, 'box.xyz': GRID });
  await textOf(page, '#facts').toMatch(/^1 block, 125 points, 64 cells/);
  await page.getByLabel('Orthographic').check();
  await page.getByRole('button', { name: 'Front' }).click();
  const at = await frontProjector(page);
  const spot = at(1.25, 2.75);
  await probeAt(page, spot).toMatch(/^Block 1 · i j k 2, 1, 4 · x y z 1\.2\d*, 0, 2\.7\d* · density 1$/i);

  // The front face has the lowest density, which is black in grey. In the range from 2 to 0 it is the middle.
  await page.selectOption('[name="palette"]', 'grey');
  await colorAt(page, spot).toEqual([0, 0, 0]);
  await page.getByLabel('High end').fill('0');
  await page.getByLabel('Low end').fill('2');
  await page.keyboard.press('Enter');
  await colorAt(page, spot).toSatisfy(([red, green, blue]) => red > 100 && red < 140 && red === green && red === blue);

  await page.getByLabel('Box').check();
  await drag(page, [at(0.5, 0.5), at(1, 1), at(2.5, 1.5)]);
  await textOf(page, '#selection').toBe('Selected: 6 faces');
  await colorAt(page, at(1.5, 0.5)).toSatisfy(([red, green]) => red > 2 * green);
  await page.getByLabel('Lasso').check();
  await page.getByLabel('Select through').check();
  // A triangle that reaches three of four faces, at the front and at the back.
  await drag(page, [at(1.2, 1.2), at(2.5, 1.2), at(1.2, 2.5)]);
  await textOf(page, '#selection').toBe('Selected: 6 faces');
  await colorAt(page, at(0.5, 0.5)).toSatisfy(([red, green]) => red === green);
  await page.getByRole('application').press('Escape');
  await textOf(page, '#selection').toBe('');

  await page.getByLabel('Parts of Block 1').click();
  await page.getByLabel('jmin').uncheck();
  await probeAt(page, spot).toMatch(/i j k 2, 5, 4 .* 5$/);
  await page.getByLabel('Y', { exact: true }).check();
  await page.getByLabel('Position of the section plane').fill('0.3');
  await probeAt(page, spot).toMatch(/, 1\.2, .* 2\.2$/);
  await page.getByLabel('Off').check();
  await page.getByLabel('Index of the J sheet').fill('4');
  await probeAt(page, spot).toMatch(/i j k 2, 4, 4 .* 4$/);

  // A bad file changes nothing.
  await drop(page, { 'good.grd': CUBE, '<i>cut.grd': CUBE.slice(0, -12) });
  await textOf(page, '#problem span').toContain('<i>cut.grd');
  await page.getByRole('button', { name: 'Dismiss' }).click();
  expect(await page.textContent('#name')).toBe('box.q, box.xyz');

  for (const backend of ['WebGL1', 'WebGL2', 'WebGPU']) {
    await page.getByLabel(backend).check();
    await textOf(page, 'figcaption b').toBe(backend);
    await textOf(page, '.stats').toMatch(/ms CPU · \d+ draw calls/);
    await colorAt(page, spot).toEqual([0, 0, 0]);
  }

  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Save PNG').click()]);
  const box = await page.locator('.picture').boundingBox();
  const png = fs.readFileSync(await download.path());
  expect(await inspect(page, png, [2 * (spot[0] - box.x), 2 * (spot[1] - box.y)])).toEqual({
    size: [2 * box.width, 2 * box.height],
    color: [0, 0, 0],
  });
  expect((await inspect(page, png)).color).toEqual([255, 255, 255]);

  await page.getByLabel('Compare').check();
  expect(await verdictOf(page)).toBe('0 pixels apart');
});

test('opens named files, several grids and a scene file, and shows names as text', async () => {
  const name = "<b>a &amp; b #1 '%41'.grd";
  const folder = scratchFolder({ [name]: CUBE, [`${name}.conn`]: CUBE_CONNECTIVITY });
  const page = await open([path.join(folder, name), path.join(folder, `${name}.conn`)]);
  expect(await page.textContent('#name')).toBe(`${name}, ${name}.conn`);
  expect(await page.textContent('#facts')).toMatch(/^1 block, 8 points/);

  await drop(page, { [name]: CUBE, 'box.xyz': GRID });
  await textOf(page, '#facts').toMatch(/^2 blocks, 133 points/);
  expect(await page.locator('#tree bdi').allTextContents()).toEqual([name, 'box.xyz']);

  const scene = new Scene({ background: [0, 0, 1] });
  const positions = [-1, -1, 0, 1, -1, 0, 0, 1, 0];
  scene.add(new RenderableEntity({ name: 'sail', positions, color: [1, 0, 0], lighting: false }));
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByText('Open…').press('Enter')]);
  await chooser.setFiles({ name: 'a.json', mimeType: 'text/plain', buffer: Buffer.from(serializeScene(scene)) });
  const { x, y, width, height } = await page.locator('.picture').last().boundingBox();
  const middle = [x + width / 2, y + height / 2];
  await colorAt(page, middle).toEqual([255, 0, 0]);
  await page.getByLabel('sail').press('Space');
  await colorAt(page, middle).toEqual([0, 0, 255]);
  expect(await verdictOf(page)).toBe('0 pixels apart');
});

slowTest('opens HDF5, whose library the page must be allowed to run, and a file with those that it names', async () => {
  const cgns = await hdf5(tree([3, 3], structured('box', [5, 5, 5], coordinates(NODES.flat()))));
  const page = await open([path.join(scratchFolder({ 'box.cgns': cgns }), 'box.cgns')]);
  expect(await page.textContent('#facts')).toMatch(/^1 block, 125 points/);

  const parallel = listing('PUnstructuredGrid', '<Piece Source="parts/a.vtu"/><Piece Source="parts/b.vtu"/>');
  await drop(page, { 'a.vtu': String(volume()), 'all.pvtu': String(parallel), 'b.vtu': String(volume({}, 2)) });
  await textOf(page, '#facts').toMatch(/\b8 points/);
});

slowTest('counts the pixels of a backend that strays, and goes on without one that cannot start', async () => {
  const page = await open(cubeFile(), () => {
    navigator.gpu.requestAdapter = async () => null;
    const { readPixels } = WebGLRenderingContext.prototype;
    WebGLRenderingContext.prototype.readPixels = function (...parameters) {
      readPixels.apply(this, parameters);
      for (const pixel of [0, 1, 2]) parameters[6][4 * pixel] ^= 1;
    };
  });
  expect(await verdictOf(page)).toBe('3 pixels apart');
  expect(await page.textContent('#pairs')).toBe('WebGL1 to WebGL2: 3');
  const reasons = await page.locator('.reason').allTextContents();
  expect(reasons).toEqual(['', '', expect.stringMatching(/^WebGPU cannot start.*adapter/s)]);

  await page.getByLabel('Single').check();
  await textOf(page, 'figcaption b').toBe('WebGL2');
  await page.getByLabel('WebGPU').click();
  await textOf(page, '#problem span').toMatch(/adapter/);
  expect(await page.getByLabel('WebGL2').isChecked()).toBe(true);
});
