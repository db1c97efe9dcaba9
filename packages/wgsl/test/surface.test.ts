import { ImageTexture, parseScene, Scene, serializeScene } from '@triptych/core';
import { expect, test } from 'vitest';
import { BARE_CAPABILITIES } from '../../core/test/null-backend.js';
import { crowd, refusal, setUp, triangles } from '../../core/test/render/fixtures.js';
import { createSurfaceShader, SurfaceShader } from '../src/index.js';

const colored = (body, head = '') =>
  `${head}\nfn surfaceColor(surface: Surface, uniforms: Uniforms) -> vec4f {\n  ${body}\n}`;
const UNIFORMS = 'struct Inner { a: f32, b: f32 } struct Uniforms { gain: f32, @align(16) inner: Inner }';
const GAIN = colored('return surface.color * uniforms.gain;', UNIFORMS);

test.each([
  [colored('return surface.colour;', UNIFORMS), 'line 3, column 18: Surface has no member `colour`'],
  [colored('return vec4f(view.eye, 1);', UNIFORMS), 'line 3, column 16'],
  [colored('return vec4f();'), 'line 2, column 45'],
  ['\nfn surfaceColor(surface: Surface) -> vec3f { return vec3f(); }', 'line 2, column 4: `surfaceColor` must be'],
  ['fn color(surface: Surface) -> vec4f { return vec4f(); }', 'there is no function `surfaceColor`'],
  [`override K = 1.0; ${GAIN}`, 'line 1, column 10: a surface shader has no overrides'],
  [`@group(0) @binding(0) var<uniform> u: f32; ${GAIN}`, 'no stages or bindings of its own'],
  ['fn surfacePosition(s: Surface) -> vec3f {\n return dpdx(s.position); }', 'line 2, column 9'],
])('a mistake is refused at its own line (%#)', (source, words) => {
  expect(() => createSurfaceShader(source)).toThrow(refusal('invalid-shader', words));
});

test("the scene shader's names are free to use", () => {
  const head =
    'struct Light { unit: f32 } struct Uniforms { view: f32 } const LIT = 2.0; fn unit(row: f32) -> f32 { return row * LIT; }';
  const shader = createSurfaceShader(colored('return vec4f(unit(uniforms.view) + Light(1).unit);', head), {
    uniforms: { view: 1 },
  });
  expect(shader.options.uniforms).toEqual({ view: 1 });
});

test('a uniform of the wrong type changes nothing, and others that are left out stay', () => {
  const shader = createSurfaceShader(GAIN, { uniforms: { gain: 2, inner: { a: 1 } } });
  shader.update({ uniforms: { inner: { b: 3 } } });
  expect(() => shader.update({ uniforms: { inner: { a: 5 }, gain: [1, 2] } })).toThrow(
    refusal('invalid-value', 'uniforms.gain'),
  );
  expect(() => shader.update({ uniforms: { gian: 1 } })).toThrow(refusal('unknown-option', 'gain'));
  expect(shader.options.uniforms).toEqual({ gain: 2, inner: { a: 1, b: 3 } });
  expect(() => triangles(1, { shader: { options: { reach: 0 } } })).toThrow(
    refusal('invalid-value', 'a SurfaceShader'),
  );
});

test('entities that share a shader share a draw, a uniform uploads itself, and all is freed', async () => {
  const { scene, render, renderer } = await setUp();
  const empty = render().gpuBytes;
  const shader = createSurfaceShader(GAIN);
  scene.add(...crowd(100, { shader }));
  expect(render().drawCalls).toBe(1);
  const idle = render().uploadedBytes;
  shader.update({ uniforms: { gain: 3 } });
  expect(render().uploadedBytes - idle).toBeLessThanOrEqual(32);
  renderer.release(scene);
  expect(renderer.stats.gpuBytes).toBe(empty);
});

test('a backend that cannot run it says which line it cannot', async () => {
  const { scene, render } = await setUp(BARE_CAPABILITIES);
  scene.add(triangles(1, { shader: createSurfaceShader(colored('return fwidth(surface.color);', UNIFORMS)) }));
  expect(render).toThrow(refusal('unsupported', 'line 3'));
});

test('a device with too few varyings refuses it', async () => {
  const { scene, render } = await setUp({ ...BARE_CAPABILITIES, maxVaryings: 8 });
  scene.add(triangles(1, { shader: createSurfaceShader(GAIN) }));
  expect(render).toThrow(refusal('limit-exceeded', 'needs 10 varyings; the limit is 8'));
});

test('a scene file keeps it, with its uniforms and textures', () => {
  const image = new ImageTexture({ width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 4) });
  const shader = createSurfaceShader(GAIN, { uniforms: { gain: 2 }, textures: { image }, reach: 3 });
  const scene = new Scene();
  scene.add(triangles(1, { shader }), triangles(1, { shader }));
  const options = { classes: { SurfaceShader } };
  const copy = parseScene(serializeScene(scene, options), options);
  const [first, second] = copy.entities.map((entity) => entity.options.shader);
  expect(first).toBe(second);
  expect(first.options).toEqual(shader.options);
  expect(copy.bounds()).toEqual([-3, -3, -3, 4, 4, 3]);
});
