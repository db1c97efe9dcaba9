import { expect, test } from 'vitest';
import { cases, disagreements, runCase, standardProviders } from '../src/index.js';
import { drawNothing, flipRows, nudgeOnePixel, provokeFromNextCorner, spoilt } from './faulty.js';

const [webgpu, webgl2, webgl1] = standardProviders();
const named = (start) => cases.find(({ name }) => name.startsWith(start));
const ORIENTATION = 'orientation: clip-space y';
const COVERAGE = 'primitives: all ten cover';
const FLAT = 'primitives: all ten, shaded flat';

test.each([
  ['flipped rows', ORIENTATION, flipRows],
  ['flipped rows', COVERAGE, flipRows],
  ['a wrong provoking vertex', FLAT, provokeFromNextCorner],
  ['a wrong provoking vertex', 'lighting: a point light is taken at the provoking', provokeFromNextCorner],
  ['one wrong pixel', ORIENTATION, nudgeOnePixel],
  ['one wrong pixel', COVERAGE, nudgeOnePixel],
])('%s: caught by "%s", both by its check and by comparison', async (_, name, fault) => {
  const sound = await runCase(named(name), webgl2);
  const faulty = await runCase(named(name), spoilt(webgl2, fault));
  expect(sound.failures).toEqual([]);
  expect(faulty.failures.map(({ message }) => message)).toEqual([expect.stringContaining('spoilt: pixel (')]);
  const count = fault === nudgeOnePixel ? 'in 1 pixel' : 'differ in';
  expect(disagreements(named(name), [sound, faulty])).toEqual([expect.stringContaining(count)]);
});

test('the wrong provoking vertex breaks nothing but flat shading', async () => {
  expect((await runCase(named(COVERAGE), spoilt(webgl2, provokeFromNextCorner))).failures).toEqual([]);
});

test.each([ORIENTATION, FLAT])('a blank picture on all three: they agree, and "%s" fails each', async (name) => {
  const outcomes = [];
  for (const each of [webgpu, webgl2, webgl1]) outcomes.push(await runCase(named(name), spoilt(each, drawNothing)));
  expect(disagreements(named(name), outcomes)).toEqual([]);
  for (const { failures } of outcomes) {
    expect(failures.map(({ message }) => message)).toEqual([expect.stringContaining('spoilt: pixel (')]);
  }
});
