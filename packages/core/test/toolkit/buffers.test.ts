import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as t from '../../src/index.js';
import { SEED } from '../device/fixtures.js';
import { nullBackend, nullCanvas } from '../null-backend.js';

async function setUp(descriptor = {}) {
  const provider = nullBackend();
  const device = await t.createDevice({ canvas: nullCanvas(), backends: [provider] });
  const data = Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8);
  const buffer = t.createBuffer(device, { usage: 'vertex', data, ...descriptor });
  const texture = t.createTexture(device, { width: 1, height: 1 });
  t.writeTexture(device, texture, Uint8Array.of(9, 9, 9, 9));
  return { provider, device, buffer, texture, onGpu: (which = buffer) => [...provider.live.get(which)[0]] };
}

test.each<[string, string, (kit: Awaited<ReturnType<typeof setUp>>) => unknown, object?]>([
  ['a read past the end', 'out-of-range', (k) => t.readBuffer(k.device, k.buffer, { offset: 9 })],
  ['a read of what is not retained', 'wrong-usage', (k) => t.readBuffer(k.device, k.buffer), { retain: false }],
  ['a copy past the end', 'out-of-range', (k) => t.copyBuffer(k.device, k.buffer, k.buffer, { to: 1 })],
  ['a pack past the end', 'out-of-range', (k) => t.copyTextureToBuffer(k.device, k.texture, k.buffer, { offset: 5 })],
  ['a short unpack', 'out-of-range', (k) => t.copyBufferToTexture(k.device, k.buffer, k.texture, { offset: 5 })],
  ['a huge mapping', 'out-of-range', (k) => t.mapBuffer(k.device, k.buffer, { access: 'write', size: 2 ** 50 })],
  [
    'invalidating what is read',
    'invalid-value',
    (k) => t.mapBuffer(k.device, k.buffer, { access: 'read', invalidate: 'range' }),
  ],
  [
    'mapping half an index',
    'invalid-value',
    (k) => t.mapBuffer(k.device, k.buffer, { access: 'write', offset: 1 }),
    { usage: 'index' },
  ],
  ['a huge reallocation', 'limit-exceeded', (k) => t.reallocateBuffer(k.device, k.buffer, { size: 2 ** 40 })],
  ['a reallocation to no size', 'invalid-value', (k) => t.reallocateBuffer(k.device, k.buffer, { keep: true })],
  ['a buffer of another device', 'foreign-resource', async (k) => t.readBuffer((await setUp()).device, k.buffer)],
])('%s is refused, and changes nothing', async (_, code, act, descriptor) => {
  const kit = await setUp(descriptor);
  const before = kit.device.stats;
  await expect((async () => act(kit))()).rejects.toMatchObject({ name: 'TriptychError', code });
  expect(kit.device.stats).toEqual(before);
});

test('copies within a buffer, and reallocation, do what they do to an array', async () => {
  const place = fc.nat(8);
  const property = fc.asyncProperty(place, place, place, fc.nat(12), async (offset, to, wanted, newSize) => {
    const { device, buffer, onGpu } = await setUp();
    const size = Math.min(wanted, 8 - offset, 8 - to);
    t.copyBuffer(device, buffer, buffer, { offset, size, to });
    const model = [1, 2, 3, 4, 5, 6, 7, 8].copyWithin(to, offset, offset + size);
    expect(onGpu()).toEqual(model);
    const fresh = t.reallocateBuffer(device, buffer, { size: newSize, keep: true });
    expect(onGpu(fresh).slice(0, newSize)).toEqual([...model, 0, 0, 0, 0].slice(0, newSize));
    await expect(t.readBuffer(device, buffer)).rejects.toMatchObject({ code: 'destroyed' });
  });
  await fc.assert(property, { seed: SEED });
});

test('a buffer has one mapping, which is written back once and then detached', async () => {
  const { device, buffer, onGpu } = await setUp();
  const mapping = await t.mapBuffer(device, buffer, { access: 'write', offset: 1, size: 2 });
  await expect(t.mapBuffer(device, buffer, { access: 'read' })).rejects.toMatchObject({ code: 'wrong-usage' });
  mapping.bytes[0] = 20;
  mapping.unmap();
  expect(mapping.bytes.length).toBe(0);
  const second = await t.mapBuffer(device, buffer, { access: 'write' });
  mapping.unmap();
  await expect(t.mapBuffer(device, buffer, { access: 'read' })).rejects.toMatchObject({ code: 'wrong-usage' });
  expect(onGpu()).toEqual([1, 20, 3, 4, 5, 6, 7, 8]);
  device.dispose();
  second.unmap();
  expect(second.bytes.length).toBe(0);
});

test('a callback that fails writes nothing, and frees the buffer', async () => {
  const { device, buffer, onGpu } = await setUp({ retain: false });
  const zeroing = { access: 'write', invalidate: 'buffer', offset: 4 } as const;
  await expect(t.withMappedBuffer(device, buffer, zeroing, () => Promise.reject('no'))).rejects.toBe('no');
  expect(onGpu()).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  expect(await t.withMappedBuffer(device, buffer, zeroing, (bytes) => bytes.fill(3).length)).toBe(4);
  expect(onGpu()).toEqual([0, 0, 0, 0, 3, 3, 3, 3]);
});

test('reads keep their place among packs, and what cannot wait is refused', async () => {
  const { device, buffer, texture } = await setUp();
  const before = t.readBuffer(device, buffer);
  t.copyTextureToBuffer(device, texture, buffer);
  const between = t.readBuffer(device, buffer);
  const last = t.copyTextureToBuffer(device, texture, buffer, { offset: 4 });
  expect(() => t.copyBufferToTexture(device, buffer, texture)).toThrow(/waiting for pixels/);
  await last;
  t.copyBufferToTexture(device, buffer, texture);
  const reads = await Promise.all([before, between, t.readBuffer(device, buffer)]);
  expect(reads.map((bytes) => bytes.join(''))).toEqual(['12345678', '99995678', '99999999']);
});

test('a loss rejects a pack and what waits for it, and leaves the buffer usable', async () => {
  const { provider, device, buffer, texture } = await setUp();
  provider.stalled = true;
  const waiting = [t.copyTextureToBuffer(device, texture, buffer), t.mapBuffer(device, buffer, { access: 'read' })];
  provider.lose();
  expect(await Promise.allSettled(waiting)).toMatchObject([{ reason: { code: 'lost' } }, { reason: { code: 'lost' } }]);
  expect((await t.mapBuffer(device, buffer, { access: 'read' })).bytes.join('')).toBe('12345678');
  device.dispose();
});
