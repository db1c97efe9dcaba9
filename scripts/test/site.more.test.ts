// The whole site, under a sub-path of a server that only hands out files. It needs a full build.
import fs from 'node:fs';
import path from 'node:path';
import { serve, typeOfFile } from '@triptych/browsers/node/internal';
import { chromium } from 'playwright';
import { expect, onTestFinished, test } from 'vitest';
import { findBrowser, SOFTWARE_GPU_FLAGS } from '../lib/browser.mjs';
import { writeSite } from '../lib/site/site.mjs';
import { scratchFolder } from './scratch.js';
import { deadLinks } from './site-links.js';

test('no link is dead, and a reader gets from the manual to the reference, an example and the viewer', async () => {
  const folder = scratchFolder();
  expect(await writeSite(folder)).toEqual([]);
  expect(deadLinks(folder)).toEqual([]);

  const get = (url) => {
    const file = path.join(folder, url.replace(/\/$/, '/index.html'));
    return fs.existsSync(file) ? { file, type: typeOfFile(file) } : undefined;
  };
  const server = await serve({ get }, { prefix: '/some/path', headers: {} });
  onTestFinished(() => server.close());
  const browser = await chromium.launch({ executablePath: findBrowser(), args: SOFTWARE_GPU_FLAGS });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const follow = async (...names) => {
    await page.goto(server.url);
    for (const name of names) await page.getByRole('link', { name, exact: true }).first().click();
  };

  await follow('Scenes', 'EntityOptions');
  await expect.poll(() => page.title()).toContain('EntityOptions');
  await follow('Gallery', 'A triangle');
  expect(await page.locator('output:not(:empty)').textContent()).toBe('Drawn by webgpu');
  await follow('Viewer');
  await page.locator('canvas').first().waitFor();
  expect(page.url()).toContain(`${server.url}viewer/`);
});
