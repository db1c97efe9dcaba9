import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distanceOf, FIELD_OF_VIEW, orbit, pan, zoom } from '../src/page/orbit.js';

const START = { eye: [1, 2, 13], target: [1, 2, 3], up: [0, 1, 0] };
const HEIGHT = 2 * 10 * Math.tan((FIELD_OF_VIEW / 2) * (Math.PI / 180));

const near = (vector) => vector.map((value) => expect.closeTo(value, 8));
const poseNear = ({ eye, target, up }) => ({ eye: near(eye), target: near(target), up: near(up) });
const amount = fc.integer({ min: -100, max: 100 }).map((hundredths) => hundredths / 100);
const step = fc.tuple(amount, amount);

test("a drag to the right shows the subject's left side", () => {
  expect(orbit(START, [0.5, 0])).toEqual(poseNear({ ...START, eye: [-9, 2, 3] }));
});

test('a drag downwards shows its top, and goes on over the pole', () => {
  const above = orbit(START, [0, -0.5]);
  expect(above).toEqual(poseNear({ ...START, eye: [1, 12, 3], up: [0, 0, -1] }));
  expect(orbit(above, [0, -0.5])).toEqual(poseNear({ ...START, eye: [1, 2, -7], up: [0, -1, 0] }));
});

test('any drags keep the distance, and dragging back undoes them', () => {
  const property = fc.property(fc.array(step), (steps) => {
    const there = steps.reduce(orbit, START);
    expect(distanceOf(there)).toBeCloseTo(10, 8);
    expect(steps.reduceRight((pose, [x, y]) => orbit(pose, [-x, -y]), there)).toEqual(poseNear(START));
  });
  fc.assert(property, { seed: 1 });
});

test('a pan moves the subject with the pointer', () => {
  const [x, y] = [1 - HEIGHT, 2 + HEIGHT / 2];
  expect(pan(START, [1, -0.5])).toEqual(poseNear({ ...START, eye: [x, y, 13], target: [x, y, 3] }));
});

test('a zoom keeps the point under the pointer', () => {
  const property = fc.property(step, amount, ([x, y], power) => {
    const factor = 4 ** power;
    const { eye, target } = zoom(START, factor, [x, y]);
    expect(eye).toEqual(near([target[0], target[1], 3 + 10 * factor]));
    const underPointer = [target[0] + x * HEIGHT * factor, target[1] + y * HEIGHT * factor];
    expect(underPointer).toEqual(near([1 + x * HEIGHT, 2 + y * HEIGHT]));
  });
  fc.assert(property, { seed: 2 });
});
