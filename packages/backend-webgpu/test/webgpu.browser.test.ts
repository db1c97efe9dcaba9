import {
  createBindGroup,
  createBuffer,
  createBundle,
  createDevice,
  createPipeline,
  createTexture,
  present,
  readBackTexture,
  submit,
  writeTexture,
} from '@triptych/core';
import { compileShader } from '@triptych/wgsl';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { nativeDevice, webgpu } from '../src/index.js';

// What is drawn is tested by the conformance suite. These tests are about starting, losing and caching.

afterEach(() => vi.restoreAllMocks());

async function start(options = {}) {
  const device = await createDevice({ canvas: new OffscreenCanvas(2, 1), backends: [webgpu()], ...options });
  onTestFinished(() => device.dispose());
  return device;
}

function imageOf(device, bytes) {
  const texture = createTexture(device, { width: 2, height: 1 });
  writeTexture(device, texture, Uint8Array.from(bytes));
  return texture;
}

function shown(canvas) {
  const context = new OffscreenCanvas(2, 1).getContext('2d', { willReadFrequently: true });
  context.drawImage(canvas, 0, 0);
  return [...context.getImageData(0, 0, 2, 1).data];
}

const next = (device, event) => new Promise((resolve) => device.on(event, resolve));
const RED_BLUE = [255, 0, 0, 255, 0, 0, 255, 255];
const GREENS = [0, 255, 0, 255, 0, 100, 0, 255];

test('starts although the first request for an adapter is refused', async () => {
  vi.spyOn(GPU.prototype, 'requestAdapter').mockResolvedValueOnce(null);
  await expect(start({ canvas: new OffscreenCanvas(2, 1) })).resolves.toBeDefined();
});

describe('a failed start gives its reason and leaves the canvas free', () => {
  test.each([
    ['is absent', () => vi.spyOn(Navigator.prototype, 'gpu', 'get').mockReturnValue(undefined)],
    ['no adapter', () => vi.spyOn(GPU.prototype, 'requestAdapter').mockResolvedValue(null)],
    ['no device', () => vi.spyOn(GPUAdapter.prototype, 'requestDevice').mockRejectedValue(new Error('no device'))],
    ['GPUTextureFormat', () => vi.spyOn(GPU.prototype, 'getPreferredCanvasFormat').mockReturnValue('no-such-format')],
  ])('%s', async (reason, sabotage) => {
    sabotage();
    const canvas = new OffscreenCanvas(2, 1);
    await expect(start({ canvas })).rejects.toThrow(reason);
    expect(canvas.getContext('2d')).not.toBeNull();
  });

  test('an abort, which also frees the device', async () => {
    const destroy = vi.spyOn(GPUDevice.prototype, 'destroy');
    const [canvas, controller] = [new OffscreenCanvas(2, 1), new AbortController()];
    const starting = webgpu().start({ canvas, alpha: false, signal: controller.signal, onLost() {}, onError() {} });
    controller.abort();
    await expect(starting).rejects.toThrow('abort');
    expect(destroy).toHaveBeenCalledOnce();
    expect(canvas.getContext('2d')).not.toBeNull();
  });
});

test('a canvas with another kind of context is refused', async () => {
  const canvas = new OffscreenCanvas(2, 1);
  canvas.getContext('2d');
  await expect(start({ canvas })).rejects.toThrow('another kind');
});

describe.each(['rgba8unorm', 'bgra8unorm'])('a canvas of %s', (format) => {
  test.each([
    [false, [51, 0, 10, 255, 0, 0, 255, 255]],
    [true, [255, 0, 50, 51, 0, 0, 255, 255]],
  ])('with alpha: %s', async (alpha, expected) => {
    vi.spyOn(GPU.prototype, 'getPreferredCanvasFormat').mockReturnValue(format);
    const device = await start({ alpha });
    present(device, imageOf(device, [51, 0, 10, 51, 0, 0, 255, 255]));
    expect(shown(device.canvas)).toEqual(expected);
    expect(device.canvas.getContext('webgpu').getConfiguration().format).toBe(format);
  });
});

test('devices that overlap on a canvas take turns, and each unconfigures only its own', async () => {
  const canvas = new OffscreenCanvas(2, 1);
  const [first, second] = await Promise.all([start({ canvas }), start({ canvas })]);
  for (const [device, bytes] of [
    [first, RED_BLUE],
    [second, GREENS],
    [first, GREENS],
    [second, RED_BLUE],
  ]) {
    present(device, imageOf(device, bytes));
    expect(shown(canvas)).toEqual(bytes);
  }
  first.dispose();
  expect(shown(canvas)).toEqual(RED_BLUE);
  second.dispose();
  expect(canvas.getContext('webgpu').getConfiguration()).toBeNull();
});

test('a device destroyed from outside is a loss, twice over', async () => {
  const device = await start();
  const image = imageOf(device, RED_BLUE);
  const errors = vi.fn();
  device.on('error', errors);
  for (let round = 0; round < 2; round++) {
    const native = nativeDevice(device);
    const [lost, restored] = [next(device, 'lost'), next(device, 'restored')];
    const pending = Promise.allSettled([readBackTexture(device, image), device.finish()]);
    native.destroy();
    // Before the loss is reported, calls still reach the dead device.
    present(device, imageOf(device, GREENS));
    expect((await lost).code).toBe('lost');
    expect((await pending)[0].reason.code).toBe('lost');
    await restored;
    expect(nativeDevice(device)).not.toBe(native);
    present(device, image);
    expect(shown(device.canvas)).toEqual(RED_BLUE);
  }
  expect(errors).not.toHaveBeenCalled();
});

test('disposal destroys the device, and is no loss', async () => {
  const destroy = vi.spyOn(GPUDevice.prototype, 'destroy');
  const onLost = vi.fn();
  const { signal } = new AbortController();
  const backend = await webgpu().start({
    canvas: new OffscreenCanvas(2, 1),
    alpha: false,
    signal,
    onLost,
    onError() {},
  });
  backend.dispose();
  await destroy.mock.contexts[0].lost;
  expect(onLost).not.toHaveBeenCalled();
});

test("an uncaptured error becomes the device's 'error' event", async () => {
  const device = await start();
  const error = next(device, 'error');
  nativeDevice(device).createBuffer({ label: 'useless', size: 4, usage: 0 });
  await device.finish();
  expect(await error).toMatchObject({ code: 'driver-error', message: expect.stringContaining('useless') });
});

test('destroying a resource frees its memory', async () => {
  const device = await start();
  const spies = [GPUBuffer, GPUTexture].map(({ prototype }) => vi.spyOn(prototype, 'destroy'));
  device.destroy(createBuffer(device, { usage: 'vertex', size: 6 }));
  device.destroy(imageOf(device, GREENS));
  for (const spy of spies) expect(spy).toHaveBeenCalledOnce();
});

test('a texture larger than the largest buffer is read in bands', async () => {
  const device = await start();
  const texture = createTexture(device, { width: 3, height: 9 });
  const bytes = Uint8Array.from({ length: 108 }, (_, i) => i);
  writeTexture(device, texture, bytes);
  vi.spyOn(GPUSupportedLimits.prototype, 'maxBufferSize', 'get').mockReturnValue(800);
  const allocations = vi.spyOn(GPUDevice.prototype, 'createBuffer');
  expect((await readBackTexture(device, texture, { y: 1 })).data).toEqual(bytes.slice(12));
  expect(allocations.mock.calls.map(([{ size }]) => size)).toEqual([768, 768, 512]);
});

test('native objects are made once for each layout of pass, however many frames are drawn', async () => {
  const device = await start();
  const names = ['createShaderModule', 'createBindGroup', 'createRenderPipeline', 'createRenderBundleEncoder'];
  const spies = names.map((name) => vi.spyOn(GPUDevice.prototype, name));
  const shader = compileShader(`
    @group(0) @binding(0) var<uniform> value: vec4f;
    @vertex fn place() -> @builtin(position) vec4f { return value; }
    @fragment fn shade() -> @location(0) vec4f { return value; }`);
  const value = createBuffer(device, { usage: 'uniform', size: 16 });
  const bindGroups = [createBindGroup(device, { shader, entries: { value } })];
  const draws = ['front', 'back'].map((cull) => ({
    pipeline: createPipeline(device, { shader, cull }),
    bindGroups,
    count: 3,
  }));
  const bundle = createBundle(device, { draws });
  for (const samples of [1, 4, 1, 4, 1]) {
    submit(device, [
      { kind: 'pass', colors: [createTexture(device, { width: 2, height: 2, samples })], draws: [bundle, ...draws] },
    ]);
  }
  expect(spies.map(({ mock }) => mock.calls.length)).toEqual([1, 1, 4, 2]);
});

test('nativeDevice refuses what does not run on WebGPU', () => {
  for (const other of [undefined, { capabilities: {} }]) {
    expect(() => nativeDevice(other)).toThrow(expect.objectContaining({ code: 'unsupported' }));
  }
});
