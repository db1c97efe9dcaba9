import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Album } from '../src/judging/album.js';
import { judge } from '../src/judging/judge.js';
import { mergeResults } from '../src/node/conform/merge.js';
import { decodePng } from '../src/node/png.js';
import { DRAWING_REVISION } from '../src/revision.js';

const pictureOf = (...reds) => ({
  width: reds.length,
  height: 1,
  data: Uint8Array.from(reds.flatMap((red) => [red, 0, 0, 255])),
});
const [right, nearly, wrong] = [pictureOf(0, 100, 0), pictureOf(0, 101, 0), pictureOf(0, 200, 0)];

/** Judges backends a, b, c and so on, which drew `pictures`. */
function judged(pictures, { baseline, known = [], ...summary } = {}, album = new Album()) {
  const capabilities = { adapter: 'here', clipControl: true };
  const drawings = pictures.map((picture, at) => ({ backend: 'abcd'[at], capabilities, picture, messages: [] }));
  const baselines = baseline && new Map(Object.entries(baseline));
  return judge({ name: 'case', checked: false, ...summary }, drawings, { baselines, known }, album);
}
const statuses = (...given) => judged(...given).backends.map(({ status }) => status);
const here = (picture) => ({ adapter: 'here', revision: DRAWING_REVISION, picture });

test('one level in one pixel fails the odd backend alone, or both of two', () => {
  expect(statuses([right, nearly, right])).toEqual(['passed', 'failed', 'passed']);
  expect(statuses([right, nearly])).toEqual(['failed', 'failed']);
  expect(judged([right, nearly]).backends[0].comparisons).toEqual([
    { against: 'b', measure: 'exact', differingPixels: 1, passed: false },
  ]);
});

test('a case passes if and only if all its pictures are the same', () => {
  const pictures = fc.array(fc.constantFrom(right, nearly, wrong, pictureOf(0, 100)), { minLength: 1, maxLength: 4 });
  const property = fc.property(
    pictures,
    (drawn) => (judged(drawn).status === 'passed') === (new Set(drawn).size === 1),
  );
  fc.assert(property, { seed: 1 });
});

test('the neighbourhood measure is recorded with its reason, and can fail', () => {
  expect(judged([right, nearly], { inexact: 'why' }).backends[1].comparisons).toEqual([
    { against: 'a', measure: 'neighbourhood', reason: 'why', differingPixels: 1, unexplainedShare: 0, passed: true },
  ]);
  expect(judged([right, wrong], { inexact: 'why' }).status).toBe('failed');
});

test('a blank picture fails unless the case checks it', () => {
  const blank = pictureOf(9, 9, 9);
  expect(statuses([blank, blank])).toEqual(['failed', 'failed']);
  expect(statuses([blank, blank], { checked: true })).toEqual(['passed', 'passed']);
});

test('a baseline is exact on its own adapter alone, and outvotes the backends', () => {
  expect(statuses([nearly], { baseline: { a: here(right) } })).toEqual(['failed']);
  expect(statuses([nearly], { baseline: { a: { ...here(right), adapter: 'there' } } })).toEqual(['passed']);
  expect(statuses([wrong], { baseline: { a: { ...here(right), adapter: 'there' } } })).toEqual(['failed']);
  const baseline = { a: here(right), b: here(right), c: here(right) };
  expect(statuses([right, wrong, wrong], { baseline })).toEqual(['passed', 'failed', 'failed']);
});

test.each([undefined, DRAWING_REVISION + 1])('a baseline of revision %s need not match to the bit', (revision) => {
  const baseline = { a: { ...here(right), revision } };
  expect(judged([nearly], { baseline }).backends[0]).toMatchObject({
    status: 'passed',
    comparisons: [{ measure: 'neighbourhood', reason: expect.stringMatching(/drawing revision.*--update/) }],
  });
  expect(judged([wrong], { baseline }).backends[0].messages).toEqual([expect.stringContaining('--update')]);
});

test.each([
  ['ANGLE (NVIDIA, RTX 4070 Direct3D11)', 'ANGLE (NVIDIA, RTX 4070 Direct3D11)', 'exact'],
  ['google swiftshader', 'ANGLE (Google, Vulkan 1.3.0 (SwiftShader Device (Subzero)), SwiftShader driver)', 'exact'],
  ['nvidia lovelace', 'ANGLE (NVIDIA, RTX 4070 Direct3D11)', 'neighbourhood'],
  ['google swiftshader', 'ANGLE (Mesa, llvmpipe)', 'neighbourhood'],
])('%s against %s: %s', (first, second, measure) => {
  const drawings = [first, second].map((adapter, at) => ({
    backend: 'ab'[at],
    capabilities: { adapter, clipControl: true },
    picture: [right, nearly][at],
    messages: [],
  }));
  const { status, backends } = judge({ name: 'case' }, drawings, { known: [] }, new Album());
  expect([backends[0].comparisons[0].measure, status]).toEqual([measure, measure === 'exact' ? 'failed' : 'passed']);
});

test('a missing baseline fails, as does refusing what has one', () => {
  expect(statuses([right, undefined, undefined], { baseline: { b: here(right) } })).toEqual([
    'failed',
    'failed',
    'refused',
  ]);
});

test('a known failure excuses its own backend alone, and is reported once it passes', () => {
  const known = [{ reason: 'why', backends: ['b'] }];
  expect(statuses([right, wrong], { known })).toEqual(['passed', 'known']);
  expect(statuses([right, wrong, nearly], { known })).toEqual(['failed', 'known', 'failed']);
  expect(statuses([right, right], { known })).toEqual(['passed', 'fixed']);
  expect(judged([right, wrong, right], { known: [{ reason: 'why' }] }).status).toBe('known');
  expect(judged([right, right], { known: [{ reason: 'why' }] }).status).toBe('fixed');
});

test('equal pictures are stored once, and read back as they were', () => {
  const album = new Album();
  const { backends } = judged([right, wrong, pictureOf(0, 100, 0)], {}, album);
  expect(Object.keys(album.pictures)).toHaveLength(2);
  expect(decodePng(Buffer.from(album.pictures[backends[1].picture].png, 'base64'))).toEqual(wrong);
});

test('shards merge in any order, and only as a whole set', () => {
  const names = [...'abcdefg'];
  const part = (index, suite = 's') => ({
    adapters: { webgl2: 'here' },
    shard: { index, count: 3, suite },
    cases: names.filter((_, at) => at % 3 === index - 1),
    pictures: { [index]: {} },
  });
  const merged = mergeResults([part(3), part(1), part(2)]);
  expect([merged.cases, Object.keys(merged.pictures), merged.shard]).toEqual([names, ['1', '2', '3'], undefined]);
  expect(() => mergeResults([part(1), part(3)])).toThrow('Shard 2/3 is missing');
  expect(() => mergeResults([part(1), part(1), part(2), part(3)])).toThrow('Shard 1/3 is given twice');
  expect(() => mergeResults([part(1), part(2), part(3, 'other')])).toThrow('not shards with the same');
});
