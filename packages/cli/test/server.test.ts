import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../../scripts/test/scratch.js';
import { serveViewer } from '../src/viewer-server.js';

async function start(port = 0) {
  const page = scratchFolder({
    'index.html': 'page',
    'parts/worker.js': 'worker',
    'a b.grd': 'grid',
    'other.txt': 'other',
  });
  const grid = path.join(page, 'a b.grd');
  const server = await serveViewer({ page, files: [grid], port });
  onTestFinished(() => server.close());
  // Unlike fetch, this sends the path and the Host header as they are given.
  const ask = (target, options) =>
    new Promise((resolve, reject) => {
      const answered = async (response) => resolve([response.statusCode, await text(response)]);
      http
        .request(server.url, { path: target, agent: false, ...options }, answered)
        .on('error', reject)
        .end();
    });
  return { url: new URL(server.url), grid, ask };
}

test('serves the page, and the given file under its bare name', async () => {
  const { url, ask } = await start();
  expect(url.hostname).toBe('127.0.0.1');
  expect(await ask('/?from=bookmark')).toEqual([200, 'page']);
  expect(await ask('/parts/worker.js')).toEqual([200, 'worker']);
  expect(await ask('/files.json')).toEqual([200, '[{"name":"a b.grd","url":"/files/0"}]']);
  expect(await ask('/files/0')).toEqual([200, 'grid']);
  expect(await ask('/files/0', { method: 'HEAD' })).toEqual([200, '']);
});

test('serves nothing else, and takes nothing', async () => {
  const { grid, ask } = await start();
  for (const target of ['/other.txt', '/files/1', '/files/../other.txt', '/%2e%2e/other.txt', '/%', encodeURI(grid)]) {
    expect((await ask(target))[0], target).toBe(404);
  }
  expect((await ask('/files/0', { method: 'PUT' }))[0]).toBe(405);
});

test.each([
  ['localhost:9000', 200],
  ['127.0.0.1', 200],
  ['elsewhere.test', 403],
  ['localhost.elsewhere.test', 403],
  ['not-localhost:9000', 403],
])('the Host header %s gets %i', async (host, status) => {
  const { ask } = await start();
  expect((await ask('/files/0', { headers: { host } }))[0]).toBe(status);
});

test('follows a file that is saved again or removed', async () => {
  const { grid, ask } = await start();
  fs.writeFileSync(grid, 'finer grid');
  expect(await ask('/files/0')).toEqual([200, 'finer grid']);
  fs.rmSync(grid);
  expect(await ask('/files/0')).toEqual([404, 'The file can no longer be read.']);
  expect(await ask('/')).toEqual([200, 'page']);
});

test('a busy port falls to a free one', async () => {
  const first = await start();
  const second = await start(Number(first.url.port));
  expect(second.url.port).not.toBe(first.url.port);
  expect(await second.ask('/')).toEqual([200, 'page']);
});
