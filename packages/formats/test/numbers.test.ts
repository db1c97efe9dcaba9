import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NumberList } from '../src/text/number-list.js';
import { encode } from './grids.js';

const listOf = (text) => NumberList.of({ name: 'test', bytes: encode(text) }, async () => {});

async function parse(text) {
  const list = await listOf(text);
  const values = new Float64Array(list.length);
  list.copy(0, values);
  return [...values];
}

/** JavaScript's own conversion is correctly rounded, and so is the reference. */
const roundsLikeNumber = (word) =>
  fc.assert(
    fc.asyncProperty(fc.array(word, { minLength: 200, maxLength: 200 }), async (words) => {
      expect(await parse(words.join(' '))).toEqual(words.map(Number));
    }),
    { seed: 1, numRuns: 60 },
  );

describe('rounding', () => {
  test('any double, at any precision', () =>
    roundsLikeNumber(
      fc
        .tuple(fc.double({ min: -1e308, max: 1e308, noNaN: true }), fc.integer({ min: 1, max: 40 }))
        .map(([value, digits]) => value.toPrecision(digits)),
    ));

  test('any digits, with the point anywhere', () =>
    roundsLikeNumber(
      fc
        .tuple(
          fc.bigInt(0n, 10n ** 45n),
          fc.integer({ min: 1, max: 45 }),
          fc.nat(45),
          fc.integer({ min: -340, max: 260 }),
        )
        .map(([integer, length, point, exponent]) => {
          const digits = String(integer).padStart(45, '0').slice(-length);
          return `${digits.slice(0, point)}.${digits.slice(point)}e${exponent}`;
        }),
    ));

  test('exact ties between two doubles, and their neighbours', () =>
    roundsLikeNumber(
      fc
        .tuple(fc.bigInt(2n ** 52n, 2n ** 53n - 1n), fc.bigInt(0n, 40n), fc.bigInt(-1n, 1n))
        .map(([significand, halvings, nudge]) => `${(2n * significand + 1n) * 5n ** halvings + nudge}e-${halvings}`),
    ));

  test('the ends of the range', async () => {
    expect(await parse('4.940656458412465e-324 1.7976931348623157e308 1e-400 -0.0 0e999999999999')).toEqual([
      Number.MIN_VALUE,
      Number.MAX_VALUE,
      0,
      -0,
      0,
    ]);
    expect(await parse('1e309 -1e309')).toEqual([Infinity, -Infinity]);
  });
});

test.each([
  ['1.5D2 1.5d-2 -1. 0.E+0 +.5 2E-002', [150, 0.015, -1, 0, 0.5, 0.02]],
  ['3*0.5, 2*-1.D1,7', [0.5, 0.5, 0.5, -10, -10, 7]],
  ['0.15-100 0.15+101', [0.15e-100, 0.15e101]],
  ['1.0E+00-2.0E+00-3.5-100.25', [1, -2, -3.5, -100.25]],
  ['1# 9\n2 ! 9\r3// 9\r\n4\x1a', [1, 2, 3, 4]],
  ['1 NaN -nan(ind) 2*inf -Infinity 1.#QNAN0 -1.#INF00', [1, NaN, NaN, Infinity, Infinity, -Infinity, NaN, -Infinity]],
  ['1 2\n0,5 -1,25e1;3', [1, 2, 0.5, -12.5, 3]],
  ['1,2,3 4,5', [1, 2, 3, 4, 5]],
  ['1,2 3.5', [1, 2, 3.5]],
  ['1,2\n3,4\n', [1, 2, 3, 4]],
  ['1\n\ufeff2\ufeff3', [1, 2, 3]],
])('reads %j', async (text, values) => {
  expect(await parse(text)).toEqual(values);
});

test.each(['1.2.3', '1e', '1e+', '-', '.', '3*', '0*1', '1.5*2', '-2*1', '2*2*2', '1-2', '0x10', '****'])(
  'refuses %s, with its line',
  async (word) => {
    await expect(parse(`1\r\n2\r3\n${word} 5`)).rejects.toMatchObject({
      code: 'malformed-file',
      message: `test, line 4: expected a number, found "${word}"`,
    });
  },
);

test('any number and its line can be reached in any order', async () => {
  const runs = Array.from({ length: 1000 }, (_, line) => Array(1 + ((line * 7) % 5)).fill(line + 1));
  const list = await listOf(runs.map((run) => `${run.length}*${run[0]}`).join('\n'));
  const values = runs.flat();
  expect(list.length).toBe(values.length);
  for (const index of fc.sample(fc.nat(values.length - 1), { seed: 2, numRuns: 2000 })) {
    expect([list.at(index), list.lineOf(index)]).toEqual([values[index], values[index]]);
  }
});
