import { expect, test } from 'vitest';
import { compileShader, createUniforms } from '../src/index.js';

const shader = compileShader(`
  const COUNT = 1 + 1;
  alias Color = vec3f;
  struct Light { color: Color, on: u32, range: vec2f }
  struct View {
    gain: f32, normal: mat3x3f, lights: array<Light, COUNT>, shift: i32,
    turn: mat2x2f, @align(32) @size(20) wide: f32, last: f32, planes: array<vec3f, 2>,
  }
  @group(0) @binding(0) var<uniform> view: View;
  @group(0) @binding(1) var<uniform> time: f32;
  @group(0) @binding(2) var linear: sampler;`);

/** The words that are not zero, by their offset in bytes. */
function wordsOf({ bytes }, Kind = Float32Array) {
  return Object.fromEntries([...new Kind(bytes.buffer)].flatMap((word, i) => (word ? [[4 * i, word]] : [])));
}

test("stores values at WGSL's offsets", () => {
  const uniforms = createUniforms(shader, 'view');
  expect(uniforms.bytes.length).toBe(224);
  uniforms.set({ gain: 0.5, normal: new Float32Array([1, 2, 3, 4, 5, 6, 7, 8, 9]), turn: [1, 2, 3, 4] });
  uniforms.set({
    lights: [undefined, { range: [6, 7] }],
    wide: 8,
    last: 9,
    planes: new Float64Array([0, 0, 1, 2, 0, 0]),
  });
  expect(wordsOf(uniforms)).toEqual({
    0: 0.5,
    ...{ 16: 1, 20: 2, 24: 3, 32: 4, 36: 5, 40: 6, 48: 7, 52: 8, 56: 9 },
    ...{ 112: 6, 116: 7, 136: 1, 140: 2, 144: 3, 148: 4, 160: 8, 180: 9, 200: 1, 208: 2 },
  });
});

test('stores integers as integers', () => {
  const uniforms = createUniforms(shader, 'view');
  uniforms.set({ lights: [{ on: 2 ** 32 - 2 }], shift: -3 });
  expect(wordsOf(uniforms, Int32Array)).toEqual({ 76: -2, 128: -3 });
});

test('takes a number for a uniform that is one', () => {
  const uniforms = createUniforms(shader, 'time');
  uniforms.set(2);
  expect([...new Float32Array(uniforms.bytes.buffer)]).toEqual([2, 0, 0, 0]);
});

test.each([
  [{ gian: 1 }, 'unknown-option', 'view has no option "gian"; its options are gain, normal'],
  [{ normal: [1, 2, 3] }, 'wrong-length', 'view.normal has 3 numbers'],
  [{ lights: [{}, {}, {}] }, 'limit-exceeded', 'view.lights has 3 items'],
  [{ lights: [{}, { on: -1 }] }, 'invalid-value', 'view.lights[1].on is -1'],
  [{ lights: new Float32Array(12) }, 'invalid-value', 'an array of objects'],
  [{ shift: 0.5 }, 'invalid-value', 'a whole number'],
  [{ turn: [1, 2, Number.NaN, 4] }, 'invalid-value', 'view.turn[2] is NaN'],
  [{ last: 1e39 }, 'invalid-value', 'finite as an f32'],
  [{ last: '1' }, 'invalid-value', 'view.last is "1"'],
])('refuses %o, and stores nothing', (bad, code, message) => {
  const uniforms = createUniforms(shader, 'view');
  expect(() => uniforms.set({ gain: 1, ...bad })).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(message) }),
  );
  expect(wordsOf(uniforms)).toEqual({});
});

test('refuses a name that is no uniform, and lists those that are', () => {
  expect(() => createUniforms(shader, 'linear')).toThrow(/"linear".*"view", "time"/);
  expect(() => createUniforms('fn f() {}', 'view')).toThrow(/what compileShader returns/);
});
