import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ItemSet } from '../../src/render/cache/item-set.js';

test('an item set holds exactly the items of the ranges that were added', () => {
  const range = fc.tuple(fc.nat(500), fc.nat(6));
  const items = Array.from({ length: 510 }, (_, i) => i);
  const property = fc.property(fc.array(range, { maxLength: 200, size: 'max' }), (ranges) => {
    const set = new ItemSet();
    for (const [first, count] of ranges) set.add(first, first + count);
    const wanted = items.filter((item) => ranges.some(([first, count]) => item >= first && item < first + count));
    expect(set.ranges.flatMap(([start, end]) => items.slice(start, end))).toEqual(wanted);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('ranges within the gap are joined, in whatever order they come', () => {
  const set = new ItemSet(2);
  for (const start of [20, 3, 0, 10, 7]) set.add(start, start + 1);
  expect(set.ranges).toEqual([
    [0, 4],
    [7, 11],
    [20, 21],
  ]);
});
