// End to end: the built page in a real browser.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { serveViewer } from '@triptych/cli/internal';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { findBrowser, SOFTWARE_GPU_FLAGS } from '../../../scripts/lib/browser.mjs';
import { buildViewer } from '../../../scripts/lib/viewer.mjs';
import { scratchFolder } from '../../../scripts/test/scratch.js';

const CUBE = '2 2 2\n0 0 0\n0 0 1\n0 1 0\n0 1 1\n1 0 0\n1 0 1\n1 1 0\n1 1 1\n';
const CUBE_CONNECTIVITY = `1 blocks\nB 1 ${'s 1 0 000 '.repeat(6)}-1\n`;
const PATIENTLY = { timeout: 30_000 };

let built = '';
let browser = null;

beforeAll(async () => {
  built = fs.mkdtempSync(path.join(os.tmpdir(), 'triptych-viewer-'));
  expect(await buildViewer(built)).toEqual([]);
  browser = await chromium.launch({ executablePath: findBrowser(), args: SOFTWARE_GPU_FLAGS });
});

afterAll(async () => {
  await browser?.close();
  fs.rmSync(built, { recursive: true, force: true });
});

/** Serves the page, and the files of `folder` that are named. */
async function run(folder, ...names) {
  const server = await serveViewer({ page: built, files: names.map((name) => path.join(folder, name)), port: 0 });
  onTestFinished(() => server.close());
  return server;
}

async function open(server, prepare = () => {}) {
  const page = await browser.newPage({ viewport: { width: 900, height: 420 } });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.addInitScript(prepare);
  await page.goto((await server).url);
  await page.waitForSelector('#verdict:not(:empty), #problem:not(:empty)');
  return page;
}

/** What the three canvases show on the screen: a digest of each one's middle, and the share that is drawn on. */
async function onScreen(page) {
  const screenshot = new Uint8Array(await page.screenshot());
  return page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([bytes]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const look = async (canvas) => {
      const { x, y } = canvas.getBoundingClientRect();
      // The margin leaves out the panel's round corners.
      const { data } = context.getImageData(Math.round(x) + 8, Math.round(y), canvas.width - 16, canvas.height - 8);
      const colors = new Uint32Array(data.buffer);
      const digest = new Uint32Array(await crypto.subtle.digest('SHA-256', data)).join();
      return { digest, drawn: colors.filter((color) => color !== colors[0]).length / colors.length, corner: data[0] };
    };
    return Promise.all(Array.from(document.querySelectorAll('canvas'), look));
  }, screenshot);
}

/** Waits until all three canvases show one picture that passes `wanted`, and gives it. */
async function settled(page, wanted = () => true) {
  let seen = [];
  const holds = async () => {
    seen = await onScreen(page);
    return seen.length === 3 && seen.every((each) => each.digest === seen[0].digest && wanted(each));
  };
  await expect.poll(holds, PATIENTLY).toBe(true);
  expect(await page.textContent('#verdict')).toBe('0 pixels apart');
  return seen[0];
}

test('draws its own grid three times alike, and follows drag, wheel, reset and theme', async () => {
  const page = await open(run(scratchFolder()));
  expect(await page.locator('figcaption b').allTextContents()).toEqual(['WebGL1', 'WebGL2', 'WebGPU']);
  expect(await page.textContent('#facts')).toMatch(/^12 blocks/);
  const home = await settled(page, ({ drawn }) => drawn > 0.1);
  expect(await page.textContent('#pairs')).toBe('WebGL1 to WebGL2: 0 · WebGL1 to WebGPU: 0 · WebGL2 to WebGPU: 0');

  await page.mouse.move(450, 220);
  await page.mouse.down();
  await page.mouse.move(490, 240);
  await page.mouse.up();
  const turned = await settled(page, ({ digest, drawn }) => digest !== home.digest && drawn > 0.1);

  await page.mouse.wheel(0, 400);
  await settled(page, ({ drawn }) => drawn > 0 && drawn < turned.drawn / 2);

  await page.mouse.dblclick(450, 220);
  await settled(page, ({ digest }) => digest === home.digest);

  await page.emulateMedia({ colorScheme: 'dark' });
  await settled(page, ({ corner }) => corner < 64);
});

test('draws no frame while nothing changes', async () => {
  const page = await open(run(scratchFolder({ 'cube.grd': CUBE }), 'cube.grd'));
  await settled(page);
  await page.evaluate(() => {
    const { submit } = GPUQueue.prototype;
    globalThis.submits = 0;
    GPUQueue.prototype.submit = function (buffers) {
      globalThis.submits++;
      submit.call(this, buffers);
    };
  });
  await page.mouse.move(450, 220, { steps: 10 });
  expect(await page.evaluate('submits')).toBe(0);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate('submits'), PATIENTLY).toBeGreaterThan(0);
});

test('counts the pixels of a backend that strays', async () => {
  const page = await open(run(scratchFolder({ 'cube.grd': CUBE }), 'cube.grd'), () => {
    const { readPixels } = WebGLRenderingContext.prototype;
    WebGLRenderingContext.prototype.readPixels = function (...parameters) {
      readPixels.apply(this, parameters);
      for (const pixel of [0, 1, 2]) parameters[6][4 * pixel] ^= 1;
    };
  });
  expect(await page.textContent('#verdict')).toBe('3 pixels apart');
  expect(await page.textContent('#pairs')).toBe('WebGL1 to WebGL2: 3 · WebGL1 to WebGPU: 3 · WebGL2 to WebGPU: 0');
});

test('a backend that cannot start gives its reason, and the others go on', async () => {
  const page = await open(run(scratchFolder({ 'cube.grd': CUBE }), 'cube.grd'), () => {
    navigator.gpu.requestAdapter = async () => null;
  });
  const reasons = await page.locator('.reason').allTextContents();
  expect(reasons).toEqual(['', '', expect.stringMatching(/^WebGPU cannot start.*adapter/s)]);
  expect(await page.textContent('#pairs')).toBe('WebGL1 to WebGL2: 0');
});

test("shows the user's file under its name, as text, and says so when it goes bad", async () => {
  const name = "a &amp; b #1 '%41'.grd";
  const folder = scratchFolder({ [`grids/${name}`]: CUBE, [`grids/${name}.conn`]: CUBE_CONNECTIVITY });
  const page = await open(run(folder, `grids/${name}`, `grids/${name}.conn`));
  expect(await page.textContent('#name')).toBe(name);
  expect(await page.textContent('#facts')).toBe('1 block, 8 points');
  await settled(page, ({ drawn }) => drawn > 0.2);

  fs.writeFileSync(path.join(folder, 'grids', name), CUBE.slice(0, -12));
  await page.reload();
  expect(await page.locator('#problem:not(:empty)').textContent()).toContain(name);
});
