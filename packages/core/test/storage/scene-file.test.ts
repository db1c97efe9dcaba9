import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Camera, parseScene, RenderableEntity, Scene, serializeScene, TriptychError } from '../../src/index.js';

function sample() {
  const positions = Float64Array.of(1000 + 1e-9, -0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0);
  const scene = new Scene({
    camera: new Camera({ projection: 'orthographic', height: 3, eye: [0.1, 0.2, 7] }),
    lights: [{ type: 'point', position: [1, 2, 3] }],
    clipPlanes: [[1, 0, 0, 0.5]],
  });
  scene.add(
    new RenderableEntity({ primitive: 'quads', positions, edges: { width: 2 }, name: '<"é>', userData: { ref: 0 } }),
    new RenderableEntity({ primitive: 'points', positions, indices: [2], colors: new Uint8Array(12).fill(9) }),
  );
  return scene;
}

const stateOf = (scene) => [{ ...scene.options, camera: scene.camera.options }, scene.entities.map((e) => e.options)];

function codeOf(file) {
  try {
    parseScene(file);
  } catch (error) {
    expect(error).toBeInstanceOf(TriptychError);
    return error.code;
  }
}

test('a scene comes back with every option, every bit, and its shared arrays', () => {
  const scene = parseScene(serializeScene(sample()));
  expect(stateOf(scene)).toStrictEqual(stateOf(sample()));
  expect(scene.entities[0].options.positions).toBe(scene.entities[1].options.positions);
});

test('arrays of any type and length keep their type and values', () => {
  const numbers = fc.array(fc.double({ min: -1e30, max: 1e30, noNaN: true }), { maxLength: 30 });
  const types = fc.constantFrom(Array, Float32Array, Float64Array, Int16Array);
  const property = fc.property(numbers, types, fc.constantFrom(3, 3000), (values, Type, repeats) => {
    const whole = Type.from([1, 2, 3, ...values.flatMap((value) => new Array(repeats).fill(value))]);
    const positions = whole.subarray?.(3) ?? whole;
    const scene = new Scene();
    scene.add(new RenderableEntity({ primitive: 'points', positions }));
    const back = parseScene(serializeScene(scene)).entities[0].options.positions;
    return back instanceof Type && back.length === positions.length && back.every((v, i) => Object.is(v, positions[i]));
  });
  fc.assert(property, { seed: 5, numRuns: 40 });
});

test('a file that an editor saved again reads like the original', () => {
  const text = serializeScene(sample());
  const pretty = JSON.stringify(JSON.parse(text), null, '\t').replaceAll('\n', '\r\n');
  for (const file of [`\uFEFF${pretty}`, Buffer.from(`\uFEFF${text}`), Buffer.from(`\uFEFF${text}`, 'utf16le')]) {
    expect(stateOf(parseScene(file))).toStrictEqual(stateOf(sample()));
  }
});

test('a file of version 1 with few options opens', () => {
  const scene = parseScene(`{"format":"triptych-scene","version":1,"objects":[
    {"type":"Scene","options":{"background":[1,1,1]}},
    {"type":"Float32Array","base64":"AACAPwAAAEAAAEBA"},
    {"type":"RenderableEntity","options":{"primitive":"points","positions":{"ref":1}}}
  ],"scene":{"ref":0},"members":[{"ref":2}]}`);
  expect([scene.options.background, scene.bounds()]).toEqual([
    [1, 1, 1],
    [1, 2, 3, 1, 2, 3],
  ]);
});

test('userData that JSON cannot hold is left out', () => {
  const [scene, userData] = [new Scene(), { self: {} }];
  userData.self = userData;
  scene.add(new RenderableEntity({ positions: [], userData }));
  expect(parseScene(serializeScene(scene)).entities[0].userData).toBeUndefined();
});

test('each kind of bad file has its code', () => {
  const text = serializeScene(sample());
  expect(codeOf('solid cube')).toBe('unknown-format');
  expect(codeOf(text.slice(0, -20))).toBe('malformed-file');
  expect(codeOf(text.replace('"version":1', '"version":2'))).toBe('unsupported');
  expect(codeOf(text.replace('"Camera"', '"constructor"'))).toBe('unsupported');
  expect(codeOf(text.replace('"camera":{"ref":0}', '"camera":{"ref":9}'))).toBe('malformed-file');
  expect(codeOf(text.replace('[0.1,0.2,7]', `${'['.repeat(5000)}${']'.repeat(5000)}`))).toBe('malformed-file');
  expect(() => parseScene(text.replace('"quads"', '"quad"'))).toThrow(/objects\[3\].*"quad"/);
});

test('a scene too large for a file is refused before it is encoded', () => {
  const scene = new Scene();
  scene.add(new RenderableEntity({ primitive: 'points', positions: new Float64Array(27_000_000) }));
  expect(() => serializeScene(scene)).toThrow(/limit of 268435456/);
});

test('a mutated file gives a scene or a TriptychError', () => {
  const text = serializeScene(sample());
  const junk = fc.constantFrom('', '0', '-1', 'null', '[]', '{}', '"', '1e999', 'true', '"__proto__"');
  const property = fc.property(fc.nat(text.length), fc.nat(8), junk, (at, length, inserted) => {
    codeOf(text.slice(0, at) + inserted + text.slice(at + length));
  });
  fc.assert(property, { seed: 7, numRuns: 2000 });
});
