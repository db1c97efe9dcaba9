// Drives the built viewer in one real browser.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { serveViewer } from '../../../packages/cli/src/viewer-server.js';
import { findBrowser, SOFTWARE_GPU_FLAGS } from '../../../scripts/lib/browser.mjs';
import { buildViewer } from '../../../scripts/lib/viewer.mjs';

export const PATIENTLY = { timeout: 30_000 };

/** Launches the browser for a file's tests. Gives the function that opens the viewer on some files. */
export function useViewer() {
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

  return async (files = [], prepare = () => {}) => {
    const server = await serveViewer({ page: built, files, port: 0 });
    const page = await browser.newPage({ viewport: { width: 960, height: 480 } });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    onTestFinished(async () => {
      await page.close();
      await server.close();
      expect(errors).toEqual([]);
    });
    await page.addInitScript(prepare);
    await page.goto(server.url);
    await page.waitForSelector('#facts:not(:empty), #problem:not([hidden])');
    return page;
  };
}

/** Expects an element's text, sooner or later. */
export function textOf(page, selector) {
  return expect.poll(() => page.textContent(selector), PATIENTLY);
}

/** The verdict on what was last changed. */
export async function verdictOf(page) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  return page.textContent('#verdict[aria-busy="false"]');
}

/** Drops files, given as `{ name: text }`, on the page. */
export function drop(page, files) {
  return page.evaluate((entries) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of entries) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, Object.entries(files));
}

/** Drags the mouse along points of the page. */
export async function drag(page, [first, ...rest]) {
  await page.mouse.move(...first);
  await page.mouse.down();
  for (const point of rest) await page.mouse.move(...point);
  await page.mouse.up();
}

/** The size of a PNG, and its red, green and blue at a point. */
export function inspect(page, png, [x, y] = [0, 0]) {
  const look = async ([bytes, x, y]) => {
    const image = await createImageBitmap(new Blob([bytes]));
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.drawImage(image, -x, -y);
    return { size: [image.width, image.height], color: [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)] };
  };
  return page.evaluate(look, [new Uint8Array(png), Math.floor(x), Math.floor(y)]);
}

/** Expects the colour that the screen shows at a point, sooner or later. */
export function colorAt(page, [x, y]) {
  const read = async () => (await inspect(page, await page.screenshot({ clip: { x, y, width: 1, height: 1 } }))).color;
  return expect.poll(read, PATIENTLY);
}
