import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createBuffer, createBundle, present, writeBuffer } from '../../src/device/index.js';
import * as operations from '../../src/device/operations.js';
import { BARE_CAPABILITIES } from '../null-backend.js';
import { expectRefusal, LAYOUT, refusalOf, SEED, SHADER, setUp } from './fixtures.js';

test('uses at the very edge of what is valid are accepted', async () => {
  const s = await setUp();
  const empty = createBuffer(s.device, { usage: 'vertex', size: 0 });
  const tight = createBuffer(s.device, { usage: 'vertex', size: 3 * 32 + 12 });
  s.drawWith({ uniformOffsets: [256] });
  s.drawWith({ first: 6, count: 0 });
  s.drawWith({ instances: 0 });
  s.drawWith({ vertexOffsets: [12], count: 5 });
  s.drawWith({ vertexBuffers: [empty], indexBuffer: undefined, count: 0 });
  s.drawWith({ vertexBuffers: [tight], pipeline: s.newPipeline({ layouts: [{ ...LAYOUT, stride: 32 }] }) });
  s.drawWith({ vertexBuffers: [], pipeline: s.newPipeline({ layouts: [], unusedAttributes: ['position'] }) });
  s.drawWith({ bindGroups: [s.newGroup({}, { shader: { ...SHADER, bindings: SHADER.bindings.toReversed() } })] });
  s.pass({ depth: s.depth, scissor: { x: 8, y: 8, width: 0, height: 0 } });
  s.pass({ colors: [], depth: s.depth, clear: { depth: 1 }, draws: [createBundle(s.device, { draws: [] })] });
  s.copy({ source: s.newTexture({ samples: 4 }) });
  s.copy({ region: { x: 0, y: 0, width: 2, height: 2 }, to: { x: 6, y: 6 } });
  expect(s.provider.calls.filter((call) => call === 'submit')).toHaveLength(12);
});

test('a texture of any size can be sampled on a bare device, if it does not repeat', async () => {
  const s = await setUp(BARE_CAPABILITIES);
  s.drawWith({ bindGroups: [s.newGroup({ image: s.newTexture({ width: 6 }) })] });
  s.drawWith({ bindGroups: [s.newGroup({ smooth: { addressModeU: 'repeat' } })] });
  expect(s.device.stats.drawCalls).toBe(2);
});

test('a canvas of size 0 is presented nothing', async () => {
  const { device, provider, target } = await setUp();
  present(device, target);
  device.canvas.height = 0;
  present(device, target);
  expect(provider.calls.filter((call) => call === 'present')).toHaveLength(1);
});

test('resources have their defaults, and do not follow the descriptors that made them', async () => {
  const s = await setUp();
  const layouts = [structuredClone(LAYOUT)];
  const pipeline = s.newPipeline({ layouts });
  const draws = [{ ...s.draw, vertexBuffers: [s.vertices] }];
  const bundle = createBundle(s.device, { draws });
  layouts[0].stride = 3;
  draws[0].vertexBuffers.pop();
  draws[0].count = 600;
  expect(pipeline).toMatchObject({ layouts: [LAYOUT], constants: { lit: true }, cull: 'none', frontFace: 'ccw' });
  expect(bundle.draws).toEqual([s.draw]);
  expect(s.group.entries.map(({ binding }) => binding.name)).toEqual(['frame', 'image', 'smooth']);
  expect(s.group.entries[2].sampler).toMatchObject({ mipmapFilter: 'none', addressModeV: 'clamp-to-edge' });
  expect(s.newTexture({ width: 9, mipmaps: true }).levels).toBe(4);
  expect(() => Object.assign(s.vertices, { size: 1000 })).toThrow(TypeError);
});

test('a 16-bit index stops short of the restart value', async () => {
  const s = await setUp();
  const vertexBuffers = [createBuffer(s.device, { usage: 'vertex', size: 70_000 * 12 })];
  const draw = (data) => ({ vertexBuffers, indexBuffer: createBuffer(s.device, { usage: 'index', data }), count: 1 });
  s.drawWith(draw(Uint16Array.of(65_534, 65_535)));
  s.drawWith(draw(Uint32Array.of(65_535)));
  const restart = draw(Uint16Array.of(65_535));
  expectRefusal(s, () => s.drawWith(restart), 'out-of-range', 'is 65535; uint16 allows 65535 vertices');
});

test('submitting a bundle reads none of its draws, whatever else is written or destroyed', async () => {
  const s = await setUp();
  const bundle = createBundle(s.device, { draws: [s.draw] });
  let readByDevice = 0;
  // The backend's own reads come after its call is logged.
  const get = () => {
    if (s.provider.calls.at(-1) !== 'submit') readByDevice++;
    return s.pipeline;
  };
  Object.defineProperty(bundle.draws[0], 'pipeline', { get });
  writeBuffer(s.device, s.indices, 2, Uint16Array.of(3));
  writeBuffer(s.device, s.vertices, 0, new Float32Array(12));
  s.device.destroy(s.newTexture());
  s.pass({ draws: [bundle] });
  expect(readByDevice).toBe(0);
  for (const index of [4, 0]) writeBuffer(s.device, s.indices, 2, Uint16Array.of(index));
  s.pass({ draws: [bundle] });
  expect(readByDevice).toBeGreaterThan(0);
  readByDevice = 0;
  s.device.destroy(s.newTexture());
  s.pass({ draws: [bundle] });
  expect(readByDevice).toBe(0);
});

test('after any writes, a draw or a bundle is refused exactly when its own range has a bad index', async () => {
  const LENGTH = 3500;
  const place = fc.oneof(fc.nat(LENGTH), fc.constantFrom(0, 1023, 1024, 1025, 2048, LENGTH));
  const range = fc.tuple(place, place).map(([a, b]) => [Math.min(a, b), Math.max(a, b)]);
  const single = place.map((at) => [Math.max(at - 1, 0), at]);
  const writes = fc.array(fc.tuple(fc.oneof(range, single), fc.oneof(fc.constant(0), fc.nat(5))), { maxLength: 20 });
  const views = fc.array(fc.tuple(range, fc.integer({ min: 1, max: 4 })), { minLength: 1, maxLength: 3 });
  const type = fc.constantFrom(Uint16Array, Uint32Array);
  const property = fc.asyncProperty(type, fc.boolean(), views, writes, async (Indices, retain, views, writes) => {
    const { device, draw, pass } = await setUp();
    const model = new Indices(LENGTH);
    const indexBuffer = createBuffer(device, { usage: 'index', data: model, retain });
    const cases = views.map(([[first, end], vertices]) => {
      const direct = { ...draw, indexBuffer, first, count: end - first, vertexOffsets: [(4 - vertices) * 12] };
      return { first, end, vertices, items: [createBundle(device, { draws: [direct] }), direct] };
    });
    for (const [[start, stop], index] of writes) {
      writeBuffer(
        device,
        indexBuffer,
        start * Indices.BYTES_PER_ELEMENT,
        model.fill(index, start, stop).subarray(start, stop),
      );
      for (const { first, end, vertices, items } of cases) {
        const code = model.subarray(first, end).some((each) => each >= vertices) ? 'out-of-range' : undefined;
        expect(items.map((item) => refusalOf(() => pass({ draws: [item] }))?.code)).toEqual([code, code]);
      }
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: 150 });
});

test('whatever is put in an option, a call works or is refused with a TriptychError and changes nothing', async () => {
  const s = await setUp();
  const { device } = s;
  const rectangle = { x: 0, y: 0, width: 1, height: 1 };
  const face = { compare: 'less' };
  const OPERATIONS = { ...operations };
  const calls = [
    ['createBuffer', { label: '', usage: 'index', size: 8, data: new Uint16Array(2), indexFormat: 'uint16' }],
    ['createTexture', { width: 4, height: 4, format: 'dxt1', mipmaps: true, samples: 1 }],
    ['createPipeline', { shader: SHADER, layouts: [LAYOUT], constants: { lit: true }, stencil: { front: face } }],
    ['createBindGroup', { shader: SHADER, entries: { frame: { buffer: s.uniforms }, image: s.image, smooth: {} } }],
    ['createBundle', { draws: [{ ...s.draw, uniformOffsets: [0], vertexOffsets: [0], first: 0, instances: 1 }] }],
    ['writeBuffer', s.indices, 0, new Uint16Array(1)],
    ['writeTexture', s.image, new Uint8Array(4), { ...rectangle, level: 0 }],
    ['submit', [{ kind: 'pass', colors: [s.target], depth: s.depth, clear: { depth: 1 }, draws: [s.draw] }]],
    ['submit', [{ kind: 'copy', source: s.image, target: s.target, region: rectangle, to: { x: 0, y: 0 } }]],
    ['present', s.target],
  ];
  const isBranch = (value) => Object(value) === value && !Object.isFrozen(value) && !ArrayBuffer.isView(value);
  const pathsIn = (value) =>
    isBranch(value) && value !== SHADER
      ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((path) => [key, ...path])])
      : [];
  const replaced = (value, [key, ...rest], junk) =>
    Object.assign(Array.isArray(value) ? [] : {}, value, {
      [key]: rest.length ? replaced(value[key], rest, junk) : junk,
    });
  const places = calls.flatMap(([method, ...given]) => pathsIn(given).map((path) => ({ method, given, path })));
  const odd = [null, undefined, 0, -1, 1n, Symbol('odd'), () => {}, [], {}, { kind: Symbol('odd') }, s.group, s.depth];
  const junk = fc.oneof(fc.constantFrom(...odd), fc.anything({ withTypedArray: true, withNullPrototype: true }));
  const property = fc.property(fc.constantFrom(...places), junk, ({ method, given, path }, value) => {
    const before = [s.provider.calls.length, device.stats];
    const made = [];
    const error = refusalOf(() => made.push(OPERATIONS[method](device, ...replaced(given, path, value))));
    if (error) expect([s.provider.calls.length, device.stats]).toEqual(before);
    if (made[0]) device.destroy(made[0]);
  });
  fc.assert(property, { seed: SEED, numRuns: 6000 });
  expect(s.provider.live.size).toBe(8);
});
