import { expect, test } from 'vitest';
import { ColorMap, ImageTexture, RenderableEntity } from '../../src/index.js';
import { expectRefusal } from './expectations.js';

const bytesOf = (map, value) => map.colorOf(value).map((share) => Math.round(255 * share));
const greysOf = (options, values) =>
  values.map((value) => bytesOf(new ColorMap({ colors: 'grey', ...options }), value)[0]);
const positions = [0, 0, 0, 1, 0, 0, 0, 1, 0];

test.each([
  ['viridis', [68, 1, 84], [253, 231, 37]],
  ['cool-warm', [59, 76, 192], [180, 4, 38]],
  ['plasma', [13, 8, 135], [240, 249, 33]],
  ['inferno', [0, 0, 4], [252, 255, 164]],
  ['magma', [0, 0, 4], [252, 253, 191]],
  ['cividis', [0, 34, 78], [254, 232, 56]],
  ['blue-red', [5, 48, 97], [103, 0, 31]],
  ['brown-teal', [84, 48, 5], [0, 60, 48]],
  ['purple-orange', [45, 0, 75], [127, 59, 8]],
  ['spectral', [94, 79, 162], [158, 1, 66]],
  ['turbo', [48, 18, 59], [122, 4, 3]],
])('%s has its published ends', (colors, first, last) => {
  const map = new ColorMap({ colors });
  expect([bytesOf(map, 0), bytesOf(map, 1)]).toEqual([
    [...first, 255],
    [...last, 255],
  ]);
});

test('stops place the colours, and two alike make a step', () => {
  const colors = [0, 0.4, 0.8, 1].map((grey) => [grey, grey, grey]);
  const greys = greysOf({ colors, stops: [0.1, 0.5, 0.5, 0.75] }, [0, 0.3, 0.499, 0.501, 0.6, 0.9]);
  expect(greys).toEqual([0, 51, 102, 204, 224, 255]);
  expectRefusal(() => new ColorMap({ colors, stops: [0, 0.6, 0.5, 1] }), 'invalid-value', 'stops[2]');
  expectRefusal(() => new ColorMap({ colors, stops: [0, 1] }), 'mismatch', 'as many colors');
  expectRefusal(() => new ColorMap({ stops: [0, 1] }), 'mismatch', 'as many colors');
});

test('linear, reversed, empty, logarithmic and banded ranges', () => {
  expect(greysOf({ range: [10, 20] }, [9, 10, 12, 20, 21])).toEqual([0, 0, 51, 255, 255]);
  expect(greysOf({ range: [20, 10] }, [9, 12, 21])).toEqual([255, 204, 0]);
  expect(greysOf({ range: [3, 3] }, [2.9, 3, 3.1])).toEqual([0, 128, 255]);
  expect(greysOf({ range: [0, 0] }, [-1e-9, 0, 1e-9])).toEqual([0, 128, 255]);
  expect(greysOf({ range: [1, 1e5], scale: 'log' }, [-1, 0, 10, 1e4])).toEqual([0, 0, 51, 204]);
  expect(greysOf({ range: [0, 0.4], bands: 4 }, [0.099, 0.1, 0.2, 0.3, 0.4])).toEqual([0, 85, 170, 255, 255]);
});

test('NaN and what is out of range have their own colours, until those are cleared', () => {
  const map = new ColorMap({ colors: 'grey', nanColor: [1, 0, 0, 0], belowColor: [0, 1, 0], aboveColor: [0, 0, 1] });
  expect([NaN, -Infinity, 1.001].map((value) => map.colorOf(value))).toEqual([
    [1, 0, 0, 0],
    [0, 1, 0, 1],
    [0, 0, 1, 1],
  ]);
  map.update({ aboveColor: null });
  expect(map.colorOf(2)).toEqual([1, 1, 1, 1]);
});

test.each([
  [{ scale: 'log', range: [-1, 1] }, 'logarithmic'],
  [{ scale: 'log' }, 'logarithmic'],
  [{ range: [0, NaN] }, 'range'],
  [{ bands: 0 }, 'bands'],
  [{ bands: 2.5 }, 'bands'],
  [{ colors: 'jet' }, 'viridis'],
  [{ colors: [] }, 'colors'],
  [{ colors: [[255, 0, 0]] }, 'colors[0]'],
])('%o is refused, and changes nothing', (changes, words) => {
  const map = new ColorMap();
  const before = [map.options, map.colorOf(0.3)];
  expectRefusal(() => map.update(changes), 'invalid-value', words);
  expect([map.options, map.colorOf(0.3)]).toEqual(before);
});

test('an entity refuses a field or a texture that does not fit it', () => {
  const colorMap = new ColorMap();
  const texture = new ImageTexture({ width: 1, height: 1, data: new Uint8Array(4) });
  const entity = new RenderableEntity({ positions, scalars: [1, 2, 3], colorMap });
  const before = entity.options;
  expectRefusal(() => colorMap.update({ range: [1] }), 'wrong-length', 'range');
  for (const [changes, code, words] of [
    [{ scalars: [1, 2] }, 'wrong-length', 'takes 3'],
    [{ colorSchema: 'per-primitive' }, 'wrong-length', 'takes 1'],
    [{ scalars: [1, '2', 3] }, 'invalid-value', 'scalars[1]'],
    [{ colorMap: null }, 'invalid-value', 'colorMap is missing'],
    [{ colorMap: texture }, 'invalid-value', 'ColorMap'],
    [{ texture }, 'wrong-length', 'textureCoordinates'],
    [{ texture, textureCoordinates: [0, 0, 0, 0, 0, 0] }, 'mismatch', 'both'],
    [{ dash: [4, 0] }, 'invalid-value', 'dash'],
  ]) {
    expectRefusal(() => entity.update(changes), code, words);
  }
  expect(entity.options).toBe(before);
});
