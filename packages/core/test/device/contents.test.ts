import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { createBuffer, readBackTexture, writeBuffer, writeTexture } from '../../src/device/index.js';
import { retainedBytes } from '../../src/device/internal.js';
import { expectRefusal, next, SEED, setUp } from './fixtures.js';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test('a write sends the bytes that its view covers', async () => {
  const { device, provider, vertices } = await setUp();
  const bytes = Uint8Array.from({ length: 12 }, (_, i) => i);
  writeBuffer(device, vertices, 0, new DataView(bytes.buffer, 8));
  writeBuffer(device, vertices, 5, new Uint16Array(bytes.buffer, 2, 1));
  expect([...provider.live.get(vertices)[0].subarray(0, 8)]).toEqual([8, 9, 10, 11, 0, 2, 3, 0]);
});

test('a buffer that is not retained takes whole words, or a last part of one, and cannot be read', async () => {
  const s = await setUp();
  const buffer = createBuffer(s.device, {
    usage: 'vertex',
    size: 10,
    retain: false,
    data: Uint8Array.of(1, 2, 3, 4, 5),
  });
  writeBuffer(s.device, buffer, 8, Uint8Array.of(6, 7));
  expect([...s.provider.live.get(buffer)[0]]).toEqual([1, 2, 3, 4, 5, 0, 0, 0, 6, 7, 0, 0]);
  expectRefusal(s, () => writeBuffer(s.device, buffer, 2, new Uint8Array(2)), 'invalid-value', 'multiples of 4');
  expectRefusal(s, () => writeBuffer(s.device, buffer, 0, new Uint8Array(2)), 'invalid-value', 'bytes 0 to 2');
  expectRefusal(s, () => retainedBytes(s.device, buffer), 'wrong-usage', 'retain: false');
});

test('pixel buffers live on the CPU alone', async () => {
  const { device, provider } = await setUp();
  const calls = provider.calls.length;
  const buffer = createBuffer(device, { usage: 'pixel-unpack', size: 3, retain: false });
  writeBuffer(device, buffer, 1, Uint8Array.of(7));
  expect(provider.calls).toHaveLength(calls);
  provider.lose();
  await next(device, 'restored');
  expect([...retainedBytes(device, buffer)]).toEqual([0, 7, 0]);
});

test('a read gives the region asked for', async () => {
  const { device, image } = await setUp();
  writeTexture(device, image, Uint8Array.of(1, 2, 3, 4), { x: 7, y: 7 });
  const data = Uint8Array.of(0, 0, 0, 0, 1, 2, 3, 4);
  expect(await readBackTexture(device, image, { x: 6, y: 7 })).toEqual({ width: 2, height: 1, data });
});

test('compressed levels come back after a loss', async () => {
  const { device, provider, newTexture } = await setUp();
  const texture = newTexture({ format: 'dxt1', mipmaps: true });
  const levels = [32, 8, 8, 8].map((length, level) => Uint8Array.from({ length }, (_, i) => i + level));
  levels.forEach((bytes, level) => void writeTexture(device, texture, bytes, { level }));
  provider.lose();
  await next(device, 'restored');
  expect(provider.live.get(texture)).toEqual(levels);
});

test('after any writes and losses the GPU holds what was written, and nothing leaks', async () => {
  vi.useFakeTimers();
  let bitmaps = 0;
  vi.stubGlobal('createImageBitmap', (image) => {
    const bitmap = { pixels: image.pixels.slice(), close: () => bitmaps-- };
    bitmaps++;
    return new Promise((resolve) => setTimeout(resolve, 50, bitmap));
  });
  const span = (length) =>
    fc.tuple(fc.nat(length - 1), fc.nat(length - 1)).map(([a, b]) => [Math.min(a, b), Math.abs(a - b) + 1]);
  const step = fc.oneof(
    fc.record({ buffer: span(21) }),
    fc.record({ level: fc.nat(1), across: span(4), down: span(2), asImage: fc.boolean() }),
    fc.constantFrom('lose', 'wait'),
  );
  const property = fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), async (steps) => {
    const { device, provider, newTexture } = await setUp();
    const buffer = createBuffer(device, { usage: 'vertex', size: 21 });
    const texture = newTexture({ width: 8, height: 4, mipmaps: true });
    const model = [24, 128, 32].map((length) => new Uint8Array(length));
    let counter = 0;
    const fresh = (length) => Uint8Array.from({ length }, () => ++counter);
    for (const each of [...steps, 'wait', 'lose', 'wait']) {
      if (each === 'lose') provider.lose();
      else if (each === 'wait') await vi.runAllTimersAsync();
      else if (each.buffer) {
        const bytes = fresh(each.buffer[1]);
        model[0].set(bytes, each.buffer[0]);
        writeBuffer(device, buffer, each.buffer[0], bytes);
        bytes.fill(0);
      } else {
        const {
          level,
          across: [x, width],
          down: [y, height],
        } = each;
        const pixels = fresh(4 * width * height);
        pixels.forEach((value, i) => {
          model[1 + level][(y + Math.floor(i / 4 / width)) * (32 >> level) + 4 * x + (i % (4 * width))] = value;
        });
        const source = each.asImage ? { width, height, pixels, [Symbol.toStringTag]: 'ImageBitmap' } : pixels;
        writeTexture(device, texture, source, { level, x, y, width, height });
        pixels.fill(0);
      }
      if (device.state !== 'ready') continue;
      const held = [provider.live.get(buffer)[0], ...provider.live.get(texture)];
      expect(model.map((bytes, i) => held[i] ?? new Uint8Array(bytes.length))).toEqual(model);
    }
    expect([device.state, provider.live.size, provider.backends]).toEqual(['ready', 10, 1]);
    device.dispose();
    expect([bitmaps, provider.backends, vi.getTimerCount()]).toEqual([0, 0, 0]);
  });
  await fc.assert(property, { seed: SEED, numRuns: 100 });
});
