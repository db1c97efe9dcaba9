import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  createBuffer,
  createBundle,
  createDevice,
  present,
  readBackTexture,
  writeBuffer,
  writeTexture,
} from '../../src/device/index.js';
import { nullBackend, nullCanvas } from '../null-backend.js';
import { expectRefusal, setUp } from './fixtures.js';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const failing = (name, failure) => Object.assign(nullBackend({}, name), { failure });

describe('starting', () => {
  test('the first backend that starts wins', async () => {
    const backends = [failing('a', 'no adapter'), nullBackend({ depthBits: 16 }, 'b'), nullBackend({}, 'c')];
    const canvas = nullCanvas();
    const device = await createDevice({ canvas, backends, alpha: true });
    expect([device.backend, device.state, device.alpha, device.capabilities.depthBits]).toEqual([
      'b',
      'ready',
      true,
      16,
    ]);
    expect(device.canvas).toBe(canvas);
    expect(backends.map((each) => each.starts)).toEqual([1, 1, 0]);
  });

  test('if none starts, the error has the reason of each', async () => {
    const start = createDevice({
      canvas: nullCanvas(),
      backends: [failing('a', 'no adapter'), failing('b', 'blocked')],
    });
    await expect(start).rejects.toMatchObject({
      code: 'no-backend',
      message: expect.stringContaining('a: no adapter; b: blocked'),
    });
  });

  test('a backend that is lost while it starts is passed over', async () => {
    const frail = nullBackend();
    const start = (options) => frail.start(options).finally(() => frail.lose());
    const backends = [{ name: 'frail', start }, nullBackend()];
    expect((await createDevice({ canvas: nullCanvas(), backends })).backend).toBe('null');
    expect(frail.backends).toBe(0);
  });

  test.each([
    ['no-backend', { backends: [] }],
    ['unknown-option', { samples: 4 }],
    ['invalid-value', { backends: undefined }],
    ['invalid-value', { backends: [nullBackend] }],
    ['invalid-value', { canvas: '#view' }],
    ['invalid-value', { signal: new AbortController() }],
    ['aborted', { signal: AbortSignal.abort() }],
    ['unsupported', { canvas: undefined }],
  ])('%s: %o', async (code, changes) => {
    const provider = nullBackend();
    await expect(createDevice({ canvas: nullCanvas(), backends: [provider], ...changes })).rejects.toMatchObject({
      code,
    });
    expect(provider.starts).toBe(0);
  });

  test('with no canvas it makes an OffscreenCanvas', async () => {
    vi.stubGlobal('OffscreenCanvas', class {});
    expect((await createDevice({ backends: [nullBackend()] })).canvas).toBeInstanceOf(OffscreenCanvas);
  });

  test('an abort rejects at once, and a backend that starts later is disposed', async () => {
    const [slow, spare, controller] = [nullBackend(), nullBackend(), new AbortController()];
    let [go, signal] = [];
    const start = async (options) => {
      signal = options.signal;
      await new Promise((resolve) => (go = resolve));
      return slow.start(options);
    };
    const backends = [{ name: 'slow', start }, spare];
    const starting = createDevice({ canvas: nullCanvas(), backends, signal: controller.signal });
    controller.abort('unmounted');
    await expect(starting).rejects.toMatchObject({ code: 'aborted', cause: 'unmounted' });
    expect([signal.aborted, spare.starts]).toEqual([true, 0]);
    go();
    await vi.waitFor(() => expect(slow.calls).toEqual(['dispose']));
  });

  test('an abort after the start does nothing', async () => {
    const controller = new AbortController();
    const device = await createDevice({ canvas: nullCanvas(), backends: [nullBackend()], signal: controller.signal });
    controller.abort();
    expect(device.state).toBe('ready');
  });
});

test('the figures count draws, uploads and what is held', async () => {
  const { device, draw, pass, vertices, image, newTexture } = await setUp();
  const held = 3 * 256 + 48 + 12 + 320;
  expect(device.stats).toEqual({ drawCalls: 0, uploadedBytes: 12, gpuBytes: held, resources: 8 });
  const bundle = createBundle(device, { draws: [draw, draw, draw] });
  pass({ draws: [draw, bundle, bundle] });
  writeBuffer(device, vertices, 4, new Float32Array(2));
  writeTexture(device, image, new Uint8Array(8), { width: 2, height: 1 });
  const more = [
    newTexture({ samples: 4 }),
    newTexture({ format: 'dxt1', mipmaps: true }),
    createBuffer(device, { usage: 'pixel-pack', data: new Uint8Array(100) }),
  ];
  expect(device.stats).toEqual({ drawCalls: 7, uploadedBytes: 28, gpuBytes: held + 1024 + 32 + 3 * 8, resources: 12 });
  for (const each of [bundle, ...more, ...more]) device.destroy(each);
  expect(device.stats).toMatchObject({ gpuBytes: held, resources: 8 });
});

test('a driver error is an event, or goes to the console if nobody listens', async () => {
  const { device, provider } = await setUp();
  const [logged, heard] = [vi.spyOn(console, 'error').mockImplementation(() => {}), []];
  const stop = device.on('error', (error) => heard.push([error.code, error.message]));
  provider.driverError('out of memory');
  stop();
  provider.driverError('again');
  device.dispose();
  provider.driverError('too late');
  expect(heard).toEqual([['driver-error', 'out of memory']]);
  expect(logged.mock.calls.map(([error]) => error.message)).toEqual(['again']);
});

describe('disposal', () => {
  test('is announced once while the device works, and frees everything', async () => {
    const { device, provider, pass } = await setUp();
    const seen = [];
    device.on('dispose', () => {
      pass();
      device.dispose();
      seen.push([device.state, provider.live.size]);
    });
    device.dispose();
    device.dispose();
    expect(seen).toEqual([['ready', 8]]);
    expect([device.state, provider.backends]).toEqual(['disposed', 0]);
    expect(device.stats).toMatchObject({ gpuBytes: 0, resources: 0 });
  });

  test('refuses every later use but destroy', async () => {
    const s = await setUp();
    const { device } = s;
    device.dispose();
    for (const use of [
      () => createBuffer(device, { usage: 'vertex', size: 4 }),
      () => createBundle(device, { draws: [] }),
      () => writeBuffer(device, s.vertices, 0, new Uint8Array(4)),
      () => writeTexture(device, s.image, new Uint8Array(256)),
      () => present(device, s.target),
      ...[s.newTexture, s.newPipeline, s.newGroup, s.pass],
    ]) {
      expectRefusal(s, use, 'disposed', 'disposed');
    }
    await expect(device.finish()).rejects.toMatchObject({ code: 'disposed' });
    await expect(readBackTexture(device, s.target)).rejects.toMatchObject({ code: 'disposed' });
    device.destroy(s.vertices);
    expect(s.provider.calls.at(-1)).toBe('dispose');
  });

  test('rejects what was pending', async () => {
    const { device, provider, target } = await setUp();
    provider.stalled = true;
    const pending = Promise.allSettled([device.finish(), readBackTexture(device, target)]);
    device.dispose();
    expect((await pending).map(({ reason }) => reason.code)).toEqual(['disposed', 'disposed']);
  });
});
