// Builds C programs with the built command, and opens them in a browser.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { findBrowser, SOFTWARE_GPU_FLAGS, serve, typeOfFile } from '@triptych/browsers/node/internal';
import { chromium } from 'playwright';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
export const BACKENDS = ['webgpu', 'webgl2', 'webgl1'];
export const SOON = { timeout: 60_000 };

export const sourceOf = (name) => fileURLToPath(new URL(`programs/${name}`, import.meta.url));

/** Runs a program, and gives its exit code and what it printed. */
export function execute(program, args, options) {
  return new Promise((resolve) => {
    execFile(program, args, options, (error, printed, warned) => resolve({ code: error?.code ?? 0, printed, warned }));
  });
}

/** A folder that is served for the tests of a file, with ways to build into it and to open its pages. */
export function useSite() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'triptych cc '));
  let server = null;
  beforeAll(async () => {
    const routeOf = (file) => (fs.existsSync(file) ? { file, type: typeOfFile(file) } : undefined);
    server = await serve({ get: (url) => routeOf(path.join(folder, url)) }, { headers: {} });
  });
  afterAll(async () => {
    await server?.close();
    fs.rmSync(folder, { recursive: true });
  });

  const cc = (args, env) =>
    execute(process.execPath, [path.join(ROOT, 'dist/cli/main.js'), 'cc', ...args], {
      cwd: folder,
      env: { ...process.env, ...env },
    });

  return {
    folder,
    cc,
    async build(...args) {
      const { code, warned } = await cc(['-O1', ...args]);
      expect(code, warned).toBe(0);
    },
    async open(address) {
      // A browser of its own, since one whose GPU has crashed three times gives up on it.
      const browser = await chromium.launch({ executablePath: findBrowser(), args: SOFTWARE_GPU_FLAGS });
      onTestFinished(() => browser.close());
      const page = await browser.newPage();
      const [lines, warnings] = [[], []];
      page.on('console', (message) => (message.type() === 'log' ? lines : warnings).push(message.text()));
      await page.goto(server.url + address);
      const corner = () => page.locator('canvas').first().boundingBox();
      return {
        page,
        /** Waits until the program has printed just these lines since it was last asked. */
        async prints(...wanted) {
          await expect.poll(() => lines.length >= wanted.length || [...lines, ...warnings].join('\n'), SOON).toBe(true);
          expect(lines.splice(0)).toEqual(wanted);
        },
        /** Waits until the page shows a colour at a pixel of the first window. */
        async shows(x, y, color) {
          const colorAt = async () => {
            const box = await corner();
            const clip = { x: box.x + x, y: box.y + y, width: 1, height: 1 };
            return [...PNG.sync.read(await page.screenshot({ clip })).data.subarray(0, 3)];
          };
          await expect.poll(colorAt, SOON).toEqual(color);
        },
        async moveTo(x, y) {
          const box = await corner();
          await page.mouse.move(box.x + x, box.y + y);
        },
        ends: (text) => expect.poll(() => page.locator('p[role]').allTextContents(), SOON).toEqual([text]),
      };
    },
  };
}
