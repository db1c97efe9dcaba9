import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sweep } from '../../src/scene/sweep.js';

const turnOf = (points) => (a, b, c) =>
  (points[b][0] - points[a][0]) * (points[c][1] - points[a][1]) -
  (points[c][0] - points[a][0]) * (points[b][1] - points[a][1]);

/** Triangles tile an outline if none is turned over and their sides cancel down to the outline's. */
function expectTiling(points) {
  const turn = turnOf(points);
  const triangles = sweep(points.flat(), turn);
  expect(triangles).toBeDefined();
  const sides = new Map();
  const add = (a, b) => {
    sides.set(`${points[a]} ${points[b]}`, (sides.get(`${points[a]} ${points[b]}`) ?? 0) + 1);
    sides.set(`${points[b]} ${points[a]}`, (sides.get(`${points[b]} ${points[a]}`) ?? 0) - 1);
  };
  for (const i of points.keys()) add((i + 1) % points.length, i);
  let least = 0;
  for (let i = 0; i < triangles.length; i += 3) {
    for (let side = 0; side < 3; side++) add(triangles[i + side], triangles[i + ((side + 1) % 3)]);
    least = Math.min(least, turn(...triangles.slice(i, i + 3)));
  }
  expect([least, [...sides.values()].filter(Boolean)]).toEqual([0, []]);
}

const sizes = (max) => fc.array(fc.noBias(fc.integer({ min: 1, max })), { minLength: 4, maxLength: 80, size: 'max' });

test('stars are tiled', () => {
  const star = (radii) =>
    radii.map((radius, i) =>
      [Math.cos, Math.sin].map((f) => Math.round(999 * radius * f((2 * Math.PI * i) / radii.length))),
    );
  fc.assert(fc.property(sizes(50).map(star), expectTiling), { seed: 1, numRuns: 100 });
});

test('skylines are tiled, with their level, straight and repeated corners, whichever way they point', () => {
  const property = fc.property(sizes(4), fc.nat(3), (heights, quarters) => {
    const roofs = heights.flatMap((height, i) => [i, i + 1].map((x) => [-x, height]));
    let points = [[-heights.length, 0], [0, 0], ...roofs];
    for (let i = 0; i < quarters; i++) points = points.map(([x, y]) => [-y, x]);
    expectTiling(points);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('an outline that crosses itself is turned down', () => {
  const points = [0, 9, 0, 3].map((x, i) => [x, [0, 0, 6, 6][i]]);
  expect(sweep(points.flat(), turnOf(points))).toBeUndefined();
});

test('ten times the corners take at most 12 times the tests', () => {
  const [few, many] = [2000, 20_000].map((length) => {
    const angles = Array.from({ length }, (_, i) => (2 * Math.PI * i) / length);
    const points = angles.map((angle) => [Math.cos, Math.sin].map((f) => (3 + Math.sin(5 * angle)) * f(angle)));
    const turn = turnOf(points);
    let tests = 0;
    const counted = (a, b, c) => {
      tests++;
      return turn(a, b, c);
    };
    expect(sweep(points.flat(), counted)).toHaveLength(3 * (length - 2));
    return tests;
  });
  expect(many).toBeLessThanOrEqual(12 * few);
});
