import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { watch } from '../../src/scene/changes.js';
import { Camera, RenderableEntity, Scene } from '../../src/scene/index.js';
import { expectClose, expectRefusal, randoms } from './expectations.js';

const dot = (name, more) => new RenderableEntity({ primitive: 'points', positions: [0, 0, 0], name, ...more });
const namesIn = (scene) => scene.entities.map((entity) => entity.name).join('');
const sun = { type: 'directional', direction: [0, 0, -1] };

describe('options', () => {
  test.each([
    ['"fog"', 'unknown-option', { fog: true }],
    ['a Camera', 'invalid-value', { camera: { eye: [0, 0, 1] } }],
    ['background[0] is 255', 'invalid-value', { background: [255, 0, 0] }],
    ['ambient has 1', 'wrong-length', { ambient: [1] }],
    ['the limit is 8', 'limit-exceeded', { lights: Array(9).fill(sun) }],
    ['an array', 'invalid-value', { lights: sun }],
    ['lights[1].type', 'invalid-value', { lights: [sun, null] }],
    ['position is missing', 'invalid-value', { lights: [{ type: 'point' }] }],
    ['"position"', 'unknown-option', { lights: [{ ...sun, position: [0, 0, 0] }] }],
    ['longer than 0', 'invalid-value', { lights: [{ ...sun, direction: [0, 0, 0] }] }],
    ['"camera"', 'invalid-value', { lights: [{ ...sun, space: 'eye' }] }],
    ['the limit is 6', 'limit-exceeded', { clipPlanes: Array(7).fill([1, 0, 0, 0]) }],
    ['clipPlanes[0] has 3', 'wrong-length', { clipPlanes: [[1, 0, 0]] }],
    ['not all 0', 'invalid-value', { clipPlanes: [[0, 0, 0, 1]] }],
  ])('%s: %s, and nothing changes', (words, code, options) => {
    expectRefusal(() => new Scene(options), code, words);
    const scene = new Scene();
    const before = scene.options;
    expectRefusal(() => scene.update({ ambient: [1, 1, 1], ...options }), code, words);
    expect(scene.options).toBe(before);
  });

  test('lights and planes are copied, and the camera is kept', () => {
    const given = { camera: new Camera(), lights: [structuredClone(sun)], clipPlanes: [Float32Array.of(1, 0, 0, 2)] };
    const scene = new Scene(given);
    given.lights[0].direction[2] = given.clipPlanes[0][0] = 0;
    expect(scene.options).toMatchObject({ lights: [sun], clipPlanes: [[1, 0, 0, 2]] });
    expect(scene.camera).toBe(given.camera);
    expect(new Scene().camera).not.toBe(new Scene().camera);
  });
});

describe('members', () => {
  test('keep the order of adding, once each', () => {
    const [scene, a, b, c] = [new Scene(), dot('a'), dot('b'), dot('c')];
    scene.add(a, b, c, a);
    const list = scene.entities;
    scene.add(b);
    scene.remove(dot('stranger'));
    expect(scene.entities).toBe(list);
    scene.remove(a);
    scene.add(a);
    expect([list.length, namesIn(scene)]).toEqual([3, 'bca']);
  });

  test('one bad member refuses the whole call', () => {
    const [scene, a] = [new Scene(), dot('a')];
    scene.add(a);
    expectRefusal(() => scene.add(dot('b'), { positions: [] }), 'invalid-value', 'RenderableEntity');
    expectRefusal(() => scene.add({ entities: () => [] }), 'invalid-value', 'revision');
    expectRefusal(() => scene.remove(a, null), 'invalid-value', 'null');
    expect(namesIn(scene)).toBe('a');
  });

  test('a source is asked again only when its revision changes', () => {
    const [scene, a, b, c] = [new Scene(), dot('a'), dot('b'), dot('c')];
    const source = { revision: 0, entities: vi.fn(() => new Set([b])) };
    scene.add(a, source, c);
    const list = scene.entities;
    expect([namesIn(scene), source.entities.mock.calls.length]).toEqual(['abc', 1]);
    source.revision = 'same again';
    expect(scene.entities).toBe(list);
    expect(source.entities).toHaveBeenCalledTimes(2);
    Object.assign(source, { revision: 2, entities: () => [c, a, b] });
    expect(namesIn(scene)).toBe('acb');
    scene.remove(source);
    expect(namesIn(scene)).toBe('ac');
  });

  test.each([[[{}]], [undefined], [7]])('a source that lists %j is refused until it is mended', (listed) => {
    const [scene, source] = [new Scene(), { revision: 0, entities: () => listed }];
    scene.add(source);
    expectRefusal(() => scene.entities, 'invalid-value', 'entities()');
    source.entities = () => [dot('a')];
    expect(namesIn(scene)).toBe('a');
  });

  test('changes are relayed until an entity leaves by its last way in', () => {
    const [scene, a, heard] = [new Scene(), dot('a'), []];
    const source = { revision: 0, entities: () => [a] };
    scene.add(a, source);
    expect(namesIn(scene)).toBe('a');
    watch(scene, (subject, change) => subject === a && heard.push(change));
    for (const [member, names] of [
      [dot('x'), 'a'],
      [a, 'a'],
      [source, ''],
    ]) {
      scene.remove(member);
      expect(namesIn(scene)).toBe(names);
      a.update({ pointSize: a.options.pointSize + 1 });
    }
    expect(heard).toEqual(['updated', 'updated', 'updated', 'left']);
  });
});

describe('bounds', () => {
  test('cover the visible entities of the layers named', () => {
    const scene = new Scene();
    scene.add(dot('empty', { positions: [] }), dot('hidden', { visible: false }));
    expect(scene.bounds()).toBeNull();
    scene.add(
      dot('a', { positions: [1, 2, 3, 9, 9, 9], indices: [0] }),
      dot('b', { positions: [4, 1, 5], layer: 'b' }),
    );
    scene.bounds().fill(0);
    expect([scene.bounds(), scene.bounds(['b']), scene.bounds([])]).toEqual([
      [1, 1, 3, 4, 2, 5],
      [4, 1, 5, 4, 1, 5],
      null,
    ]);
    expectRefusal(() => scene.bounds('b'), 'invalid-value', 'an array');
  });

  const boxOf = (points) =>
    [Math.min, Math.max].flatMap((end) => [0, 1, 2].map((i) => end(...points.map((p) => p[i]))));

  function cornersOf({ options: { positions, indices, transform: m } }) {
    const used = indices ?? Array.from({ length: positions.length / 3 }, (_, i) => i);
    const box = boxOf(used.map((vertex) => positions.slice(3 * vertex, 3 * vertex + 3)));
    return Array.from({ length: 8 }, (_, corner) => {
      const [x, y, z] = [0, 1, 2].map((axis) => box[corner & (1 << axis) ? axis + 3 : axis]);
      return m ? [0, 1, 2].map((i) => m[i] * x + m[4 + i] * y + m[8 + i] * z + m[12 + i]) : [x, y, z];
    });
  }

  test('match a fresh measurement after any run of edits', () => {
    const run = (seed) => {
      const random = randoms(seed);
      const below = (limit) => Math.floor(random() * limit);
      const numbers = (length) => Array.from({ length }, () => below(21) - 10);
      const shared = numbers(30);
      const entities = [dot('a', { positions: shared }), dot('b', { positions: shared, indices: [1, 4, 7] })];
      const scene = new Scene();
      const edits = [
        (entity, first = below(9)) => {
          entity.options.positions.splice(3 * first, 6, ...numbers(6));
          entity.changed('positions', { first, count: 2 });
        },
        (entity) => {
          entity.options.indices?.fill(below(10), 1, 2);
          entity.update({ indices: entity.options.indices });
        },
        (entity) => entity.update({ positions: below(2) ? shared : numbers(30) }),
        (entity) => entity.update({ indices: below(2) ? null : [below(10), below(10)] }),
        (entity) =>
          entity.update({ transform: below(2) ? null : numbers(16).map((v, i) => (i % 4 < 3 ? v : +(i > 14))) }),
        (entity) => entity.update({ visible: below(4) > 0 }),
        (entity) => (below(4) ? scene.add(entity) : scene.remove(entity)),
      ];
      scene.add(...entities);
      for (let step = 0; step < 60; step++) {
        edits[below(2) * below(edits.length)](entities[below(2)]);
        const corners = scene.entities.filter((entity) => entity.options.visible).flatMap(cornersOf);
        expectClose(scene.bounds() ?? [], corners.length ? boxOf(corners) : []);
      }
    };
    fc.assert(fc.property(fc.nat(), run), { seed: 1, numRuns: 60 });
  });
});
