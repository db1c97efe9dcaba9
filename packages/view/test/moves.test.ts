// The camera's arithmetic, judged by core's own projection.
import { Camera } from '@triptych/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { depthOf, focusedOn, panned, pointAt, zoomed } from '../src/controls/moves.js';
import { anglesOf, orbited, STANDARD_VIEWS, turnedTo } from '../src/controls/orientation.js';

const VIEWPORT = { x: 30, y: 20, width: 800, height: 600 };
const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);
const positions = fc.tuple(between(30, 830), between(20, 620));
const axes = fc.constantFrom('y', 'z');
const cameras = fc
  .record({
    axis: axes,
    angles: fc.tuple(between(-180, 180), between(-90, 90)),
    target: fc.tuple(between(-1000, 1000), between(-1000, 1000), between(-1000, 1000)),
    lens: fc.constantFrom({}, { fov: 90 }, { projection: 'orthographic' }, { projection: 'orthographic', height: 900 }),
  })
  .map(({ axis, angles, target, lens }) => {
    const eye = [target[0], target[1], target[2] + 2000];
    return turnedTo(new Camera({ ...lens, target, eye }).options, axis, angles);
  });
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 6, numRuns: 100 });

/** How many pixels from `at` a point shows. Making the camera also checks that it is valid. */
function miss(state, point, at) {
  const [x, y] = new Camera(state).project(point, VIEWPORT);
  return Math.hypot(x + VIEWPORT.x - at[0], y + VIEWPORT.y - at[1]);
}

test('the point under the cursor stays put over 200 steps, from 1,000 units to 1e-5', () => {
  holds(cameras, positions, between(100, 4000), (start, at, depth) => {
    const point = pointAt(start, VIEWPORT, at, depth);
    const pixel = (state) => {
      const beside = pointAt(state, VIEWPORT, [at[0] + 100, at[1]], depthOf(state, point));
      return Math.hypot(...beside.map((value, i) => value - point[i])) / 100;
    };
    let state = start;
    let worst = 0;
    for (let step = 0; step < 200; step++) {
      state = zoomed(focusedOn(state, point), VIEWPORT, at, 1e8 ** (1 / 200));
      worst = Math.max(worst, miss(state, point, at));
    }
    expect(worst).toBeLessThan(0.01);
    expect(pixel(start) / pixel(state) / 1e8).toBeCloseTo(1, 3);
    // Core's near plane is a thousandth of the way to the target.
    expect(depthOf(state, point) / depthOf(state, state.target)).toBeCloseTo(1, 5);
  });
});

test('focusing leaves the picture as it is', () => {
  holds(cameras, positions, positions, between(1, 9000), (state, at, other, depth) => {
    const focused = focusedOn(state, pointAt(state, VIEWPORT, at, depth));
    expect(miss(focused, pointAt(state, VIEWPORT, other, 500), other)).toBeLessThan(1e-6);
  });
});

test('a pan carries the point with the cursor', () => {
  holds(cameras, positions, positions, (state, from, to) => {
    expect(miss(panned(state, VIEWPORT, from, to), pointAt(state, VIEWPORT, from), to)).toBeLessThan(1e-6);
  });
});

test('endless zooming stops at a valid camera that faces the same way, and comes back', () => {
  holds(cameras, positions, fc.constantFrom(2, 0.5), (start, at, factor) => {
    let state = start;
    for (let step = 0; step < 300; step++) state = zoomed(state, VIEWPORT, at, factor);
    const [before, after] = [start, state].map((each) => new Camera(each).ray(400, 300, VIEWPORT).direction);
    expect(Math.hypot(...after.map((value, i) => value - before[i]))).toBeLessThan(1e-3);
    const back = zoomed(state, VIEWPORT, at, 1 / factor);
    expect(depthOf(back, back.target) / depthOf(state, state.target)).toBeCloseTo(factor, 2);
  });
});

test('orbiting keeps the target, the distance and a level horizon, and stops at the poles', () => {
  const drags = fc.array(fc.tuple(between(-200, 200), between(-200, 200)), { minLength: 1 });
  holds(cameras, axes, drags, (start, axis, turns) => {
    let state = turnedTo(start, axis, [0, 0]);
    let [azimuth, elevation] = [0, 0];
    for (const [right, down] of turns) {
      state = orbited(state, axis, right, down);
      [azimuth, elevation] = [azimuth - right, Math.min(Math.max(elevation + down, -90), 90)];
    }
    const angles = anglesOf(state, axis);
    expect(Math.sin(((angles[0] - azimuth) * Math.PI) / 360)).toBeCloseTo(0, 8);
    expect(angles[1]).toBeCloseTo(elevation, 8);
    expect(state.target).toEqual(start.target);
    expect(depthOf(state, state.target)).toBeCloseTo(2000, 8);
    expect(new Camera(state).viewMatrix()[axis === 'y' ? 4 : 8]).toBeCloseTo(0, 10);
  });
});

test.each([
  ['y', 'front', [0, 0, 5], [0, 1, 0]],
  ['y', 'right', [5, 0, 0], [0, 1, 0]],
  ['y', 'top', [0, 5, 0], [0, 0, -1]],
  ['z', 'front', [0, -5, 0], [0, 0, 1]],
  ['z', 'back', [0, 5, 0], [0, 0, 1]],
  ['z', 'left', [-5, 0, 0], [0, 0, 1]],
  ['z', 'top', [0, 0, 5], [0, 1, 0]],
  ['z', 'bottom', [0, 0, -5], [0, -1, 0]],
])('with %s up, the %s view is exact', (axis, side, eye, up) => {
  expect(turnedTo(new Camera().options, axis, STANDARD_VIEWS[side])).toMatchObject({ eye, up });
});

test('the package imports without a DOM, and refuses what is not an element', async () => {
  const { mount } = await import('../src/index.js');
  expect(() => mount(null, {})).toThrow('the element to mount in is null');
});
