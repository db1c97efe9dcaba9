// End to end: the built page in a real browser.
import { RenderableEntity, Scene, serializeScene } from '@triptych/core';
import { expect, test } from 'vitest';
import { CUBE, CUBE_CONNECTIVITY, GRID, onDisk } from './files.js';
import { colorAt, control, drop, middleOf, textOf, useViewer, verdictOf } from './page.js';

const open = useViewer();

test('starts with the wing three times alike, in either theme and at any width', async () => {
  const page = await open();
  expect(await page.locator('figcaption b').allTextContents()).toEqual(['WebGL1', 'WebGL2', 'WebGPU']);
  expect(await page.locator('#tree bdi').allTextContents()).toEqual(['Root', 'Inboard', 'Outboard', 'Topology']);
  expect(await verdictOf(page)).toBe('0 pixels apart');
  expect((await page.getAttribute('#verdict', 'title')).split('\n')).toEqual([
    'WebGL1 to WebGL2: 0',
    'WebGL1 to WebGPU: 0',
    'WebGL2 to WebGPU: 0',
  ]);

  await page.emulateMedia({ colorScheme: 'dark' });
  const { x, y } = await page.locator('.picture').last().boundingBox();
  await colorAt(page, [x + 4, y + 4]).toEqual([0x1f, 0x22, 0x28]);

  await page.setViewportSize({ width: 360, height: 640 });
  expect(await verdictOf(page)).toBe('0 pixels apart');
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
});

test('opens named files in one view, then several grids and a scene file, and shows names as text', async () => {
  const name = "<b>a &amp; b #1 '%41'.grd";
  const page = await open(onDisk({ [name]: CUBE, [`${name}.conn`]: CUBE_CONNECTIVITY }));
  expect(await page.textContent('#name')).toBe(`${name}, ${name}.conn`);
  expect(await page.textContent('#facts')).toMatch(/^1 block, 8 points/);
  expect(await page.locator('canvas').count()).toBe(1);

  await drop(page, { [name]: CUBE, 'box.xyz': GRID });
  await textOf(page, '#facts').toMatch(/^2 blocks, 133 points/);
  expect(await page.locator('#tree bdi').allTextContents()).toEqual([name, 'box.xyz']);

  // A bad file changes nothing.
  await drop(page, { 'good.grd': CUBE, '<i>cut.grd': CUBE.slice(0, -12) });
  await textOf(page, '#problem span').toContain('<i>cut.grd');
  await page.getByRole('button', { name: 'Dismiss' }).click();
  expect(await page.textContent('#facts')).toMatch(/^2 blocks/);

  const scene = new Scene({ background: [0, 0, 1] });
  const positions = [-1, -1, 0, 1, -1, 0, 0, 1, 0];
  scene.add(new RenderableEntity({ name: 'sail', positions, color: [1, 0, 0], lighting: false }));
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByText('Open…').press('Enter')]);
  await chooser.setFiles({ name: 'a.json', mimeType: 'text/plain', buffer: Buffer.from(serializeScene(scene)) });
  await textOf(page, '#name').toBe('a.json');
  const middle = await middleOf(page);
  await colorAt(page, middle).toEqual([255, 0, 0]);
  await control(page, 'sail').press('Space');
  await colorAt(page, middle).toEqual([0, 0, 255]);
});
