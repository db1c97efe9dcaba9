import { expect, test } from 'vitest';
import * as t from '../../src/index.js';
import { nullBackend, nullCanvas } from '../null-backend.js';

const SIZE = { width: 8, height: 8 };
const PART = { x: 0, y: 0, width: 4, height: 4 };

async function setUp(capabilities = {}) {
  const provider = nullBackend(capabilities);
  const device = await t.createDevice({ canvas: nullCanvas(), backends: [provider] });
  const create = (more = {}) => t.createFramebuffer(device, { ...SIZE, ...more });
  const [source, target] = [0, 1].map(() => create({ depth: 'depth-stencil' }));
  const others = { flat: create(), deep: create({ depth: 'depth' }), gone: create() };
  t.destroyFramebuffer(device, others.gone);
  const blit = (more) => t.blit(device, { source, target, ...more });
  const draw = (more = {}) => t.drawTexture(device, { source: source.colors[0], target, ...more });
  return { provider, device, create, source, target, ...others, blit, draw };
}

test.each<[string, string, (kit: Awaited<ReturnType<typeof setUp>>) => unknown, object?]>([
  ['no attachment', 'invalid-value', (k) => k.create({ colors: [] })],
  ['too many attachments', 'limit-exceeded', (k) => k.create({ colors: Array(5).fill('rgba8unorm') })],
  ['a huge side', 'limit-exceeded', (k) => k.create({ width: 1e6 })],
  [
    'a missing format after a good one',
    'unsupported',
    (k) => k.create({ colors: ['rgba8unorm', 'rgba16float'] }),
    { formats: ['rgba8unorm', 'depth24plus', 'depth24plus-stencil8'] },
  ],
  [
    'mixed formats on WebGL1',
    'unsupported',
    (k) => k.create({ colors: ['rgba8unorm', 'rgba16float'] }),
    { mixedAttachments: false },
  ],
  ['taking what is not there', 'out-of-range', (k) => t.takeTexture(k.device, k.source, 1)],
  ['a read outside', 'out-of-range', (k) => t.readFramebuffer(k.device, k.source, { region: { width: 9 } })],
  ['a destroyed framebuffer', 'destroyed', (k) => k.blit({ source: k.gone })],
  ['a foreign framebuffer', 'foreign-resource', async (k) => k.blit({ target: (await setUp()).target })],
  ['a blit to no surface', 'invalid-value', (k) => k.blit({ target: 7 })],
  ['a blit from outside', 'out-of-range', (k) => k.blit({ from: { ...PART, width: -1 } })],
  ['a blit to a missing attachment', 'out-of-range', (k) => k.blit({ targetAttachments: [0, 1] })],
  ['part of the depth', 'unsupported', (k) => k.blit({ depth: true, from: PART, to: PART })],
  ['depth into none', 'mismatch', (k) => k.blit({ depth: true, target: k.flat })],
  ['depth into another format', 'mismatch', (k) => k.blit({ depth: true, target: k.deep })],
  ['depth where it cannot be copied', 'unsupported', (k) => k.blit({ depth: true }), { depthCopy: false }],
  ['a quad in two places', 'invalid-value', (k) => k.draw({ at: { x: 0, y: 0 }, to: PART })],
  ['a quad of its own target', 'feedback-loop', (k) => k.draw({ target: k.source })],
  ['a quad of depth', 'wrong-usage', (k) => k.draw({ source: k.source.depth })],
  ['a quad of no image', 'invalid-value', (k) => k.draw({ source: 'photo.png' })],
  ['a scissor outside', 'out-of-range', (k) => k.draw({ scissor: { ...PART, x: 5 } })],
  ['a misspelt option', 'unknown-option', (k) => k.draw({ alpha: 1 })],
])('%s is refused before the backend hears of it', async (_, code, act, capabilities) => {
  const kit = await setUp(capabilities);
  kit.provider.calls.length = 0;
  await expect((async () => act(kit))()).rejects.toMatchObject({ name: 'TriptychError', code });
  expect(kit.provider.calls).toEqual([]);
});

test('every half float is read as its clamped value', async () => {
  const { device } = await setUp();
  const texture = t.createTexture(device, { width: 128, height: 128, format: 'rgba16float' });
  const halves = Uint16Array.from(Array(65_536).keys());
  t.writeTexture(device, texture, halves);
  const expected = Array.from(halves, (bits) => {
    const [exponent, fraction] = [(bits >> 10) & 31, (bits & 1023) / 1024];
    if (bits >> 15 || (exponent === 31 && fraction)) return 0;
    return Math.round(255 * Math.min(1, exponent ? 2 ** (exponent - 15) * (1 + fraction) : 2 ** -14 * fraction));
  });
  expect((await t.readFramebuffer(device, texture)).data.join()).toBe(expected.join());
});

test("the blitter's resources do not pile up, survive a loss, and go when released or with the device", async () => {
  const { provider, device, draw } = await setUp();
  const before = device.stats.resources;
  draw();
  const { resources, drawCalls } = device.stats;
  provider.lose();
  draw();
  await new Promise((resolve) => device.on('restored', resolve));
  draw();
  expect(device.stats).toMatchObject({ resources, drawCalls: drawCalls + 1 });
  const corners = [...provider.live].find(([resource]) => resource.usage === 'vertex');
  expect([...new Float32Array(corners?.[1][0].buffer)]).toEqual([0, 0, 0, 1, 1, 0, 1, 1]);
  t.releaseBlitter(device);
  expect(device.stats.resources).toBe(before);
  draw();
  device.dispose();
  expect(device.stats.resources).toBe(0);
  expect(draw).toThrow(/disposed/);
});
