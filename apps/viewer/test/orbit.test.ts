import { Camera } from '@triptych/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distanceOf, FIELD_OF_VIEW, fill, orbit, pan, zoom } from '../src/page/orbit.js';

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

test('filling shows every point, and reaches the margin on two opposite sides', () => {
  const cloud = fc.array(fc.tuple(amount, amount, amount), { maxLength: 20 });
  const property = fc.property(step, cloud, fc.integer({ min: 20, max: 500 }), (turn, extra, width) => {
    const points = [[0, 0, 0], [1, 0, 0], [0, 1, 0], ...extra];
    const camera = new Camera({ ...fill(orbit(START, turn), [points.flat()], width / 100, 0.8), fov: FIELD_OF_VIEW });
    const places = points.map((point) => camera.project(point, { width, height: 100 }));
    const spans = [places.map(([x]) => x / width), places.map(([, y]) => y / 100)];
    expect(Math.min(...spans.flat())).toBeCloseTo(0.1, 8);
    expect(Math.max(...spans.flat())).toBeCloseTo(0.9, 8);
  });
  fc.assert(property, { seed: 3 });
});

test.each([[[]], [[4, 5, 6]]])('the points %j fill nothing, so the camera stays', (positions) => {
  expect(fill(START, [positions], 1, 0.8)).toBe(START);
});
