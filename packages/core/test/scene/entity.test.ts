import { describe, expect, test } from 'vitest';
import { unwatch, watch } from '../../src/scene/changes.js';
import { RenderableEntity } from '../../src/scene/index.js';
import { expectRefusal } from './expectations.js';

const square = () => [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0];
const quad = (more) => new RenderableEntity({ primitive: 'quads', positions: square(), ...more });
const identityWith = (at, value) => Array.from({ length: 16 }, (_, i) => (i === at ? value : +(i % 5 === 0)));

function listen(entity) {
  const heard = [];
  watch(entity, (_, change) => heard.push(change));
  return heard;
}

describe('refusals', () => {
  test.each(
    [
      [{ colour: [1, 0, 0] }, 'unknown-option', '"colour"'],
      [{ material: { glow: 1 } }, 'unknown-option', '"glow"'],
      [{ edges: { size: 1 } }, 'unknown-option', '"size"'],
      [{ primitive: 'quad' }, 'invalid-value', '"quad-strip"'],
      [{ positions: null }, 'invalid-value', 'positions is null'],
      [{ positions: new ArrayBuffer(48) }, 'invalid-value', 'typed array'],
      [{ positions: square().with(7, Number.NaN) }, 'invalid-value', 'positions[7] is NaN'],
      [{ positions: square().with(2, 1e39) }, 'invalid-value', 'positions[2] is 1e+39'],
      [{ positions: square().with(1, '1') }, 'invalid-value', 'positions[1] is "1"'],
      [{ positions: new Array(12) }, 'invalid-value', 'positions[0] is undefined'],
      [{ positions: new BigInt64Array(12) }, 'invalid-value', 'positions[0]'],
      [{ positions: [0, 0, 0, 0] }, 'wrong-length', 'each vertex takes 3'],
      [{ positions: new Array(3 * 2 ** 28 + 12) }, 'limit-exceeded', '268435456'],
      [{ indices: new Array(2 ** 28 + 4) }, 'limit-exceeded', '268435456'],
      [{ primitive: 'triangles' }, 'wrong-length', 'multiple of 3'],
      [{ primitive: 'quad-strip', indices: [0, 1, 2] }, 'wrong-length', 'multiple of 2'],
      [{ indices: [0, 1, 2, 4] }, 'out-of-range', 'indices[3] is 4'],
      [{ indices: [0, -1, 2, 3] }, 'out-of-range', 'indices[1] is -1'],
      [{ indices: [0, 1.5, 2, 3] }, 'out-of-range', 'indices[1] is 1.5'],
      [{ normals: [0, 0, 1] }, 'wrong-length', 'take 12'],
      [{ normals: square().with(0, Infinity) }, 'invalid-value', 'normals[0] is Infinity'],
      [{ colorSchema: 'per-vertex' }, 'wrong-length', '12 (RGB) or 16 (RGBA)'],
      [{ colorSchema: 'per-primitive', colors: square() }, 'wrong-length', '3 (RGB) or 4 (RGBA)'],
      [{ colorSchema: 'rainbow' }, 'invalid-value', '"per-primitive"'],
      [{ colors: square().with(5, 255) }, 'invalid-value', 'colors[5] is 255'],
      [{ color: [1, 0] }, 'wrong-length', '3 or 4'],
      [{ color: [1, 0, 2] }, 'invalid-value', 'color[2] is 2'],
      [{ color: 'red' }, 'invalid-value', '"red"'],
      [{ material: { shininess: -1 } }, 'invalid-value', 'shininess is -1'],
      [{ transform: [1, 0, 0] }, 'wrong-length', '16'],
      [{ transform: identityWith(12, Number.NaN) }, 'invalid-value', 'transform[12] is NaN'],
      [{ transform: identityWith(0, 1e300) }, 'invalid-value', 'transform[0] is 1e+300'],
      [{ transform: identityWith(3, 5) }, 'invalid-value', 'elements 12 to 14'],
      [{ pointSize: 0 }, 'invalid-value', 'pointSize is 0'],
      [{ lineWidth: 16_385 }, 'invalid-value', '16384'],
      [{ edges: { width: -1 } }, 'invalid-value', 'edges.width is -1'],
      [{ edges: true }, 'invalid-value', 'object of options'],
      [{ pointShape: 'star' }, 'invalid-value', '"round"'],
      [{ shadeModel: 'gouraud' }, 'invalid-value', '"smooth"'],
      [{ depthTest: 'less' }, 'invalid-value', '"less-equal"'],
      [{ lighting: 1 }, 'invalid-value', 'lighting is 1'],
      [{ clip: null }, 'invalid-value', 'clip is null'],
      [{ visible: 'no' }, 'invalid-value', 'visible is "no"'],
      [{ layer: 3 }, 'invalid-value', 'layer is 3'],
      [{ name: 3 }, 'invalid-value', 'name is 3'],
    ].map(([options, code, words]) => [words, code, options]),
  )('%s: %s, and nothing changes', (words, code, options) => {
    expectRefusal(() => quad(options), code, words);
    const entity = quad({ name: 'wing' });
    const [before, heard] = [entity.options, listen(entity)];
    expectRefusal(() => entity.update({ userData: 1, ...options }), code, words);
    expectRefusal(() => entity.update(options), code, 'entity "wing"');
    expect(entity.options).toBe(before);
    expect([before.userData, heard]).toEqual([undefined, []]);
  });

  test('options and positions are required', () => {
    expectRefusal(() => new RenderableEntity(), 'invalid-value', 'object of options');
    expectRefusal(() => new RenderableEntity({}), 'invalid-value', 'positions is missing');
  });

  test('positions cannot shrink from under the indices', () => {
    const positions = square();
    const entity = quad({ positions, indices: [0, 1, 2, 3] });
    expectRefusal(() => entity.update({ positions: [0, 0, 0] }), 'out-of-range', 'indices[1]');
    positions.length = 9;
    expectRefusal(() => entity.update({ positions }), 'out-of-range', 'indices[3]');
    expectRefusal(() => entity.changed('positions'), 'out-of-range', 'indices[3]');
    expectRefusal(() => entity.changed('positions', { count: 1 }), 'out-of-range', 'indices[3]');
  });

  test('new indices cannot bring in a bad vertex that was unused', () => {
    const positions = new Float32Array(3 * 8);
    quad({ positions });
    positions[21] = Number.NaN;
    const entity = quad({ positions, indices: [0, 1, 2, 3] });
    expectRefusal(() => entity.update({ indices: [4, 5, 6, 7] }), 'invalid-value', 'positions[21] is NaN');
    expectRefusal(() => entity.update({ indices: null }), 'invalid-value', 'positions[21] is NaN');
  });

  test('a bad call of changed() tells nobody', () => {
    const entity = quad();
    const heard = listen(entity);
    expectRefusal(() => entity.changed('color'), 'invalid-value', '"colors"');
    expectRefusal(() => entity.changed('normals'), 'wrong-usage', 'no normals');
    expectRefusal(() => entity.changed('positions', { start: 1 }), 'unknown-option', 'first, count');
    expectRefusal(() => entity.changed('positions', { first: -1 }), 'invalid-value', 'first is -1');
    expectRefusal(() => entity.changed('positions', { first: 3, count: 2 }), 'out-of-range', '4 items');
    expectRefusal(() => entity.changed('positions', { first: 5 }), 'out-of-range', '4 items');
    entity.options.positions[4] = Number.NaN;
    expectRefusal(() => entity.changed('positions', { first: 1, count: 1 }), 'invalid-value', 'positions[4]');
    expect(heard).toEqual([]);
  });
});

describe('options', () => {
  test('an empty entity is fine', () => {
    expect(new RenderableEntity({ positions: [], indices: [], colors: [] }).options.primitive).toBe('triangles');
  });

  test('arrays and userData are borrowed, and all else is copied', () => {
    const given = { positions: square(), userData: {}, color: [1, 0, 0], material: { diffuse: [0, 1, 0] } };
    const entity = quad(given);
    given.color[0] = given.material.diffuse[1] = 9;
    expect(entity.options.positions).toBe(given.positions);
    expect(entity.userData).toBe(given.userData);
    expect(entity.options).toMatchObject({ color: [1, 0, 0], material: { diffuse: [0, 1, 0] } });
  });

  test('undefined leaves an option, and null clears it', () => {
    const entity = quad({ edges: { width: 2 }, lineWidth: 3 });
    entity.update({ edges: null, lineWidth: undefined });
    expect(entity.options).toMatchObject({ edges: null, lineWidth: 3 });
  });

  test('the colour schema follows colors, unless it was chosen', () => {
    const entity = quad();
    const schemaAfter = (changes) => {
      entity.update(changes);
      return entity.options.colorSchema;
    };
    expect(schemaAfter({ colors: new Uint8Array(16).fill(255) })).toBe('per-vertex');
    expect(schemaAfter({ colorSchema: 'per-primitive', colors: [1, 0, 0] })).toBe('per-primitive');
    expect(schemaAfter({ colors: [0, 1, 0, 1] })).toBe('per-primitive');
    expect(schemaAfter({ colors: null })).toBe('mono');
  });
});

describe('sharing', () => {
  test('an edit reaches each present user of the array once, in its own items', () => {
    const array = square();
    const entities = [quad({ positions: array }), quad({ normals: array }), quad({ positions: array }), quad()];
    entities.push(new RenderableEntity({ positions: array.slice(3), colors: array }));
    entities[2].update({ positions: square() });
    entities[1].update({ normals: null });
    entities[1].update({ normals: array });
    const heard = entities.map(listen);
    entities[0].changed('positions', { first: 1, count: 1 });
    const edit = (array, first, count) => [{ array, first, count }];
    expect(heard).toEqual([edit('positions', 1, 1), edit('normals', 1, 1), [], [], edit('colors', 0, 2)]);
  });

  test('giving an array again is an edit of all of it', () => {
    const positions = square();
    const entities = Array.from({ length: 100 }, () => quad({ positions }));
    const heard = entities.map(listen);
    entities[0].update({ positions });
    const edit = { array: 'positions', first: 0, count: 4 };
    expect(heard).toEqual(Array(100).fill([edit]));
  });

  test('an edit that is wrong for one sharer is refused for all', () => {
    const indices = [0, 1, 2, 3];
    const large = quad({ positions: [...square(), ...square()], indices });
    const small = quad({ indices, name: 'small' });
    const heard = [large, small].map(listen);
    indices[0] = 7;
    expectRefusal(() => large.changed('indices'), 'out-of-range', '"small".indices[0] is 7');
    expect(heard).toEqual([[], []]);
  });

  test('a watcher hears nothing once it is taken off', () => {
    const [entity, heard] = [quad(), []];
    const watcher = (_, change) => heard.push(change);
    watch(entity, watcher);
    entity.changed('positions', { first: 1 });
    unwatch(entity, watcher);
    entity.update({ visible: false });
    expect(heard).toEqual([{ array: 'positions', first: 1, count: 3 }]);
  });
});
