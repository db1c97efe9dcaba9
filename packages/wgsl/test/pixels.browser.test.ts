// The backends' tests depend on this package, so it reaches them by path.
import {
  createBindGroup,
  createBuffer,
  createDevice,
  createPipeline,
  createTexture,
  readBackTexture,
  submit,
  writeTexture,
} from '@triptych/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { webgl1 } from '../../backend-webgl1/src/index.js';
import { webgl2 } from '../../backend-webgl2/src/index.js';
import { webgpu } from '../../backend-webgpu/src/index.js';
import { compileShader, createUniforms } from '../src/index.js';
import { minifyWgsl } from '../src/internal.js';
import { GIVEN, PROGRAMS, sourceOf } from './programs.js';
import {
  BAND,
  EMULATED_FORMS,
  FLOAT_FORMS,
  framed,
  HYPERBOLIC_FORMS,
  randomProgram,
  VECTOR_FORMS,
} from './random-program.js';

const WIDTH = 48;
const devices = {};
const errors = [];

beforeAll(async () => {
  for (const provider of [webgpu(), webgl2(), webgl1()]) {
    const device = await createDevice({ canvas: document.createElement('canvas'), backends: [provider] });
    device.on('error', (error) => errors.push(error.message));
    devices[device.backend] = device;
  }
});

afterAll(() => {
  for (const device of Object.values(devices)) device.dispose();
});

/** Covers a target with `shader`, and returns its bytes. */
async function paint(backend, shader, { width = WIDTH, height = BAND, original = shader } = {}) {
  const device = devices[backend];
  const uniforms = createUniforms(original, 'given');
  uniforms.set(GIVEN);
  const image = createTexture(device, { width: 2, height: 2 });
  writeTexture(
    device,
    image,
    Uint8Array.from({ length: 16 }, (_, i) => i),
  );
  const all = { given: createBuffer(device, { usage: 'uniform', data: uniforms.bytes }), image, nearest: {} };
  const entries = Object.fromEntries(shader.bindings.map(({ name }) => [name, all[name]]));
  const target = createTexture(device, { width, height });
  const draw = {
    pipeline: createPipeline(device, { shader, layouts: [{ stride: 8, attributes: { xy: { format: 'float32x2' } } }] }),
    bindGroups: [createBindGroup(device, { shader, entries })],
    vertexBuffers: [createBuffer(device, { usage: 'vertex', data: new Float32Array([-1, -1, 3, -1, -1, 3]) })],
    count: 3,
  };
  submit(device, [{ kind: 'pass', colors: [target], draws: [draw] }]);
  const { data } = await readBackTexture(device, target);
  expect(errors.splice(0), backend).toEqual([]);
  return data;
}

/** The values that `framed` painted. */
function decode(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  return Array.from({ length: bytes.length / 4 }, (_, i) => view.getInt32(4 * i) / 2 ** 28);
}

/** Paints one band for each of `titles`, and compares each with WebGPU's. */
async function expectLikeWebGpu(source, titles, tolerances = { webgl2: 0, webgl1: 0 }) {
  const shader = compileShader(source);
  const bandsOn = async (backend) => {
    const values = decode(await paint(backend, shader, { height: BAND * titles.length }));
    return titles.map((_, i) => values.slice(i * BAND * WIDTH, (i + 1) * BAND * WIDTH));
  };
  const expected = await bandsOn('webgpu');
  for (const band of expected) expect(new Set(band).size, 'distinct values').toBeGreaterThan(1);
  for (const [backend, tolerance] of Object.entries(tolerances)) {
    for (const [i, band] of (await bandsOn(backend)).entries()) {
      const worst = Math.max(...band.map((value, k) => Math.abs(value - expected[i][k])));
      expect.soft(worst, `${backend}: ${titles[i]}`).toBeLessThanOrEqual(tolerance);
    }
  }
}

describe.each(['vertex', 'fragment'])('in the %s stage', (stage) => {
  test.each(PROGRAMS)('$name', async (program) => {
    const source = sourceOf(program, stage);
    const shader = compileShader(source);
    const resultOn = async (backend) =>
      Array.from(await paint(backend, shader, { width: 1, height: 1 }), (byte) => byte - 128);
    for (const backend of ['webgpu', 'webgl2', ...(program.es300 ? [] : ['webgl1'])]) {
      expect.soft(await resultOn(backend), backend).toEqual(program.result);
    }
    if (program.es300) await expect(paint('webgl1', shader)).rejects.toMatchObject({ code: 'unsupported' });
  });
});

describe('WebGL agrees with WebGPU', () => {
  function expectForms(forms, tolerances) {
    const choices = forms.map((form, i) => `result = select(result, ${form}, band == ${i});`);
    const body = `let A = p; let B = p.yzx * 0.83 + 0.2; let C = p.zxy * p - 0.4; var result = p;
      ${choices.join('\n')} return result;`;
    return expectLikeWebGpu(framed(body), forms, tolerances);
  }

  test('to the bit on each operator and built-in function', () =>
    expectForms([...FLOAT_FORMS, ...VECTOR_FORMS, ...HYPERBOLIC_FORMS, 'dpdx(A * C)', 'dpdy(B * C)', 'fwidth(C)']));

  test('to 1e-4 on the functions that GLSL ES 1.00 lacks', () =>
    expectForms(EMULATED_FORMS, { webgl2: 0, webgl1: 1e-4 }));

  test.each(Array.from({ length: 16 }, (_, i) => i + 1))('to the bit on random program %i', (seed) =>
    expectLikeWebGpu(randomProgram(seed), [`seed ${seed}`]),
  );
});

test('minified WGSL is accepted by WebGPU, and paints the same', async () => {
  for (const program of PROGRAMS) {
    const source = sourceOf(program);
    const original = compileShader(source);
    const bytes = await paint(
      'webgpu',
      { ...original, wgsl: minifyWgsl(original.wgsl) },
      { width: 1, height: 1, original },
    );
    expect(
      Array.from(bytes, (byte) => byte - 128),
      program.name,
    ).toEqual(program.result);
  }
});
