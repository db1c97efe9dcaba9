import { createBuffer, createDevice, createPipeline, createTexture, present, readBackTexture } from '@triptych/core';
import { describe, expect, test } from 'vitest';
import { nativeDevice } from '../../backend-webgpu/src/index.js';
import { cases, runCase } from '../../conformance/src/index.js';
import { compileShader } from '../../wgsl/src/index.js';
import { BLUE, callsDuring, halves, newCanvas, nextEvent, RED, shown, start, VERSIONS } from './kit.js';
import { leastWebGL, leastWebGPU, wrap } from './least.js';

/** Runs the suite's case whose name starts so, and gives what failed. */
async function failuresOf(prefix, provider) {
  const { failures } = await runCase(
    cases.find(({ name }) => name.startsWith(prefix)),
    provider,
  );
  return failures.map(({ message }) => message);
}

const refusal = (code, words) => expect.objectContaining({ code, message: expect.stringMatching(words) });
const startLeast = (version, options?) => start({ provider: () => leastWebGL(version, options) });
const repeat = (length, each) => Array.from({ length }, (_, i) => each(i)).join('\n');

describe('under the least limits', () => {
  test.each([
    'lighting: a point light is taken at each vertex',
    'lines: points show over lines',
    'gl21 porting: a lit model',
    'sampling: a vertex reads a texture',
  ])('WebGL1 passes %s', async (name) => {
    expect(await failuresOf(name, leastWebGL(1))).toEqual([]);
  });

  test.each([leastWebGL(2), leastWebGPU()])('$name passes', async (provider) => {
    for (const name of ['lighting: eight lights', 'uniforms: each group', 'reads: any region', 'presenting:']) {
      expect(await failuresOf(name, provider)).toEqual([]);
    }
  });

  test('what reads the view in each pixel names the limit, and draws with 35 fragment vectors', async () => {
    const name = 'clip planes: six';
    expect((await failuresOf(name, leastWebGL(1)))[0]).toContain('MAX_FRAGMENT_UNIFORM_VECTORS is 16');
    expect(await failuresOf(name, leastWebGL(1, { limits: { MAX_FRAGMENT_UNIFORM_VECTORS: 35 } }))).toEqual([]);
  });

  test('a pipeline or a texture past a limit is refused', async () => {
    const device = await startLeast(1, { limits: { MAX_VIEWPORT_DIMS: [64, 32] } });
    const pipelineOf = ({ head = '', between = '', body = '' }) =>
      createPipeline(device, {
        shader: compileShader(`${head}
          struct Out { @builtin(position) clip: vec4f, ${between} }
          @vertex fn place() -> Out { return Out(); }
          @fragment fn paint() -> @location(0) vec4f { var sum = vec4f(); ${body} return sum; }`),
      });
    const varyings = (count) => ({ between: repeat(count, (i) => `@location(${i}) v${i}: vec4f,`) });
    const textures = (count) => ({
      head: `@group(1) @binding(0) var s: sampler; ${repeat(count, (i) => `@group(0) @binding(${i}) var t${i}: texture_2d<f32>;`)}`,
      body: repeat(count, (i) => `sum += textureSample(t${i}, s, vec2f());`),
    });
    const uniforms = (count) => ({ head: `@group(0) @binding(0) var<uniform> u: array<vec4f, ${count}>;` });
    for (const [parts, most, words] of [
      [varyings, 8, /9 values between the stages; the limit is 8/],
      [textures, 8, /9 pairs of a texture and a sampler; the limit is 8/],
      [uniforms, 128, /2064 bytes .* the limit is 2048/],
    ]) {
      pipelineOf(parts(most));
      expect(() => pipelineOf(parts(most + 1))).toThrow(refusal('limit-exceeded', words));
    }
    expect(() => createTexture(device, { width: 1, height: 33 })).toThrow(refusal('limit-exceeded', /limit is 32/));
  });
});

test('WebGL1 does not start without highp in fragment shaders', async () => {
  const adjust = (gl) => wrap(gl, 'getShaderPrecisionFormat', () => ({ precision: 0, rangeMin: 0, rangeMax: 0 }));
  const started = createDevice({ canvas: newCanvas(), backends: [leastWebGL(1, { adjust })] });
  await expect(started).rejects.toEqual(refusal('no-backend', /highp/));
});

test('WebGL1 refuses a pipeline in which nothing steps by vertex', async () => {
  const device = await start(VERSIONS[0]);
  const shader = compileShader(`
    @vertex fn place(@location(0) at: vec4f) -> @builtin(position) vec4f { return at; }
    @fragment fn paint() -> @location(0) vec4f { return vec4f(1); }`);
  const layouts = [{ stride: 16, stepMode: 'instance', attributes: { at: { format: 'float32x4' } } }];
  expect(() => createPipeline(device, { shader, layouts })).toThrow(refusal('unsupported', /step by vertex/));
});

test('WebGL2 refuses 4 samples of half floats where the driver has fewer', async () => {
  const adjust = (gl) => {
    delete gl.getExtension;
    gl.getInternalformatParameter = () => Int32Array.of(2);
  };
  const device = await startLeast(2, { adjust });
  const create = (samples) => createTexture(device, { width: 4, height: 4, format: 'rgba16float', samples });
  create(1);
  expect(() => create(4)).toThrow(refusal('unsupported', /singleSampleFormats/));
});

test('a drawing buffer smaller than the canvas shows the whole picture', async () => {
  const device = await start(VERSIONS[0]);
  const texture = halves(device, RED, BLUE);
  const { canvas } = device;
  const { width, height } = canvas;
  // The real size halves, and the canvas goes on stating the old one.
  Object.assign(canvas, { width: width / 2, height: height / 2 });
  Object.defineProperties(canvas, { width: { value: width }, height: { value: height } });
  expect(VERSIONS[0].native(device).drawingBufferWidth).toBe(width / 2);
  expect(shown(device, texture)).toEqual([RED, BLUE]);
});

describe('a failed allocation becomes an error event', () => {
  test('on WebGL, with no read and no question in a frame', async () => {
    const device = await start(VERSIONS[0]);
    const gl = VERSIONS[0].native(device);
    const texture = halves(device, RED, BLUE);
    const frame = () => {
      createBuffer(device, { usage: 'vertex', size: 16 });
      present(device, texture);
    };
    expect(callsDuring(gl, frame).map(([name]) => name)).not.toContain('getError');
    const flags = [gl.INVALID_OPERATION, gl.OUT_OF_MEMORY];
    gl.getError = () => flags.shift() ?? gl.NO_ERROR;
    await nextEvent(device, 'error');
    expect(device.errors.splice(0)).toEqual([refusal('driver-error', /out of memory/)]);
  });

  test('on WebGPU, where a read that cannot be mapped is refused too', async () => {
    const device = await start({ provider: leastWebGPU });
    const native = nativeDevice(device);
    native.dispatchEvent(new GPUUncapturedErrorEvent('uncapturederror', { error: new GPUOutOfMemoryError('') }));
    expect(device.errors.splice(0)).toEqual([refusal('driver-error', /out of memory/)]);
    const mapAsync = () => Promise.reject(new DOMException('invalid buffer', 'OperationError'));
    wrap(native, 'createBuffer', (real, descriptor) => Object.assign(real(descriptor), { mapAsync }));
    await expect(readBackTexture(device, halves(device, RED, BLUE))).rejects.toEqual(refusal('driver-error', /memory/));
  });
});
