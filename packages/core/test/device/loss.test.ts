import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  createBuffer,
  createBundle,
  createDevice,
  present,
  readBackTexture,
  writeTexture,
} from '../../src/device/index.js';
import { nullBackend, nullCanvas } from '../null-backend.js';
import { expectRefusal, setUp } from './fixtures.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

async function watched() {
  const s = await setUp();
  const events = [];
  for (const name of ['lost', 'restored', 'error']) {
    s.device.on(name, (error) => events.push([name, s.device.state, error?.message].join(' ').trim()));
  }
  return { ...s, events };
}

test('each loss is announced once, and every resource comes back', async () => {
  const { device, provider, events, draw, pass } = await watched();
  const bundle = createBundle(device, { draws: [draw] });
  const resources = [...provider.live.keys()];
  for (const reason of ['reset', 'crash']) {
    provider.lose(reason);
    await vi.runAllTimersAsync();
    expect(events.splice(0)).toEqual([`lost lost the null device was lost: ${reason}`, 'restored ready']);
    expect([...provider.live.keys()]).toEqual(resources);
    pass({ draws: [bundle] });
  }
  expect([provider.backends, device.stats.drawCalls]).toEqual([1, 2]);
});

test('while lost, calls are still validated, and reach no backend', async () => {
  const s = await watched();
  const { device, provider } = s;
  provider.lose();
  const calls = provider.calls.length;
  const added = createBuffer(device, { usage: 'vertex', data: Uint8Array.of(1, 2, 3, 4) });
  device.destroy(s.depth);
  s.pass();
  present(device, s.target);
  expectRefusal(s, () => s.drawWith({ count: 7 }), 'out-of-range');
  expect([provider.calls.length, device.stats.drawCalls]).toEqual([calls, 0]);
  await expect(device.finish()).rejects.toMatchObject({ code: 'lost' });
  await expect(readBackTexture(device, s.target)).rejects.toMatchObject({ code: 'lost' });
  await vi.runAllTimersAsync();
  expect([provider.live.get(added), provider.live.has(s.depth)]).toEqual([[Uint8Array.of(1, 2, 3, 4)], false]);
});

test('what is not retained comes back as zeros, indices included', async () => {
  const { device, provider, newTexture, drawWith } = await setUp();
  const indexBuffer = createBuffer(device, { usage: 'index', data: Uint16Array.of(9, 9), retain: false });
  const texture = newTexture({ retain: false });
  writeTexture(device, texture, new Uint8Array(256).fill(1));
  provider.lose();
  await vi.runAllTimersAsync();
  expect(provider.live.get(indexBuffer)).toEqual([new Uint8Array(4)]);
  expect((await readBackTexture(device, texture)).data).toEqual(new Uint8Array(256));
  drawWith({ indexBuffer, count: 2 });
});

test('what refers to a destroyed resource is not created again, and can still be destroyed', async () => {
  const s = await setUp();
  const bundle = createBundle(s.device, { draws: [s.draw] });
  s.device.destroy(s.image);
  s.provider.lose();
  await vi.runAllTimersAsync();
  expectRefusal(s, () => s.pass({ draws: [bundle] }), 'destroyed', 'texture "image"');
  for (const each of [bundle, s.group]) s.device.destroy(each);
  expect([s.provider.live.size, s.device.stats.resources]).toEqual([6, 6]);
});

test('pending promises reject', async () => {
  const { device, provider, target } = await setUp();
  provider.stalled = true;
  const pending = Promise.allSettled([device.finish(), readBackTexture(device, target)]);
  provider.lose();
  expect((await pending).map(({ reason }) => reason.code)).toEqual(['lost', 'lost']);
});

test.each([
  ['driver-error', () => {}],
  ['lost', (provider) => setTimeout(provider.lose)],
])("a backend's own failure rejects as %s", async (code, meanwhile) => {
  const provider = nullBackend();
  const start = async (options) => ({
    ...(await provider.start(options)),
    finish: () => Promise.reject(new Error('no')),
  });
  const device = await createDevice({ canvas: nullCanvas(), backends: [{ name: 'failing', start }] });
  const outcome = device.finish().catch((error) => error.code);
  meanwhile(provider);
  await vi.runAllTimersAsync();
  expect(await outcome).toBe(code);
});

test('restarts back off until one works', async () => {
  const { provider, events } = await watched();
  provider.failure = 'not yet';
  provider.lose();
  await vi.advanceTimersByTimeAsync(1000);
  // After 20, 60, 140, 300 and 620 ms.
  expect(provider.starts).toBe(1 + 5);
  provider.failure = undefined;
  await vi.runAllTimersAsync();
  expect(events.slice(1)).toEqual(['restored ready']);
});

test.each([
  ['no adapter', (provider) => (provider.failure = 'no adapter')],
  [
    'texture "target" needs 8 texels a side; the limit is 4',
    (provider) => (provider.capabilities = { ...provider.capabilities, maxTextureSize: 4 }),
  ],
])('if it cannot come back, one error says why: %s', async (reason, spoil) => {
  const { device, provider, events } = await watched();
  spoil(provider);
  provider.lose();
  await vi.runAllTimersAsync();
  expect(events.slice(1)).toEqual([`error lost the null device was lost and cannot come back: ${reason}`]);
  expect(provider.backends).toBe(0);
  await expect(device.finish()).rejects.toThrow(reason);
});

test('a restart that the browser keeps waiting is reported, and may still succeed', async () => {
  const { provider, events } = await watched();
  const { start } = provider;
  provider.start = (options) => new Promise((resolve) => setTimeout(resolve, 60_000)).then(() => start(options));
  provider.lose();
  await vi.runAllTimersAsync();
  expect(events.slice(1)).toEqual([expect.stringMatching(/^error lost .*has not given it back/), 'restored ready']);
});

test('it comes back on a lesser adapter if its resources fit, and then keeps to the new limits', async () => {
  const s = await setUp();
  const bundle = createBundle(s.device, { draws: [{ ...s.draw, instances: 2 }] });
  s.provider.capabilities = { ...s.provider.capabilities, instancing: false };
  s.provider.lose();
  await vi.runAllTimersAsync();
  s.pass();
  expectRefusal(s, () => s.pass({ draws: [bundle] }), 'unsupported', 'instancing');
});

test('a second loss during a restart is part of the first', async () => {
  const { provider, events } = await watched();
  const { start } = provider;
  provider.start = (options) => start(options).finally(() => provider.starts === 2 && provider.lose());
  provider.lose('reset');
  await vi.runAllTimersAsync();
  expect(events).toEqual(['lost lost the null device was lost: reset', 'restored ready']);
  expect([provider.starts, provider.backends]).toEqual([3, 1]);
});

test.each([0, 30])('disposal %i ms after a loss ends the recovery', async (delay) => {
  const { device, provider, events } = await watched();
  const { start } = provider;
  provider.start = (options) => new Promise((resolve) => setTimeout(resolve, 100)).then(() => start(options));
  provider.lose();
  await vi.advanceTimersByTimeAsync(delay);
  device.dispose();
  await vi.runAllTimersAsync();
  expect([device.state, events.length, provider.backends, provider.starts]).toEqual(['disposed', 1, 0, delay ? 2 : 1]);
});

test("each restore runs before 'restored', one that fails is reported, and a destroyed resource's is not run", async () => {
  const { device, provider, events, newTexture } = await watched();
  newTexture({ label: 'map', restore: () => Promise.reject(new Error('offline')) });
  newTexture({ label: 'sky', retain: false, restore: ({ label }) => events.push(`${label} ${device.state}`) });
  device.destroy(newTexture({ restore: () => events.push('destroyed') }));
  provider.lose();
  await vi.runAllTimersAsync();
  expect(events.slice(1)).toEqual([
    'sky ready',
    'restored ready',
    'error ready the contents of texture "map" cannot come back: its restore failed: offline',
  ]);
});
