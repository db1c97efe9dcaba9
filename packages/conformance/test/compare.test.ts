import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differingPixels, unexplainedPixels, unexplainedShare } from '../src/compare/index.js';

function picture(width, height, colorAt) {
  const colors = Array.from({ length: width * height }, (_, i) => colorAt(i % width, Math.floor(i / width)));
  return { width, height, data: Uint8Array.from(colors.flat()) };
}

const BLACK = [0, 0, 0, 255];
const square = (left, color = [200, 0, 0, 255]) =>
  picture(16, 16, (x, y) => (x >= left && x < left + 5 && y >= 4 && y < 9 ? color : BLACK));

test('a pixel differs once, whichever of its channels do', () => {
  expect(differingPixels(square(4), square(4))).toBe(0);
  expect(differingPixels(square(4), square(4, [200, 0, 0, 254]))).toBe(25);
  expect(differingPixels(square(4), square(5))).toBe(10);
});

test('a shift of one pixel is explained, and one of two is not', () => {
  expect(unexplainedPixels(square(4), square(5))).toBe(0);
  // The far column on each side has no match nearby; the near one is black among red in one picture only.
  expect(unexplainedPixels(square(4), square(6))).toBe(2 * (5 + 3));
});

test('6 levels are explained, and 7 are not', () => {
  expect(unexplainedShare(square(4, [206, 0, 0, 0]), square(4))).toBe(0);
  expect(unexplainedShare(square(4, [200, 0, 7, 255]), square(4))).toBe(1);
});

test('the share is of what the reference draws, and is finite where that is nothing', () => {
  const empty = picture(16, 16, () => BLACK);
  expect(unexplainedShare(empty, square(4))).toBe(1);
  expect(unexplainedShare(square(4), empty)).toBe(25);
});

test('the neighbourhood measure is symmetric, and never above the exact one', () => {
  const any = fc.uint8Array({ minLength: 48, maxLength: 48 }).map((data) => ({ width: 4, height: 3, data }));
  fc.assert(
    fc.property(any, any, (a, b) => {
      expect(unexplainedPixels(a, b)).toBe(unexplainedPixels(b, a));
      expect(unexplainedPixels(a, b)).toBeLessThanOrEqual(differingPixels(a, b));
    }),
    { seed: 1 },
  );
});

test('pictures that cannot be compared are refused', () => {
  const [wide, tall] = [picture(2, 1, () => BLACK), picture(1, 2, () => BLACK)];
  for (const measure of [differingPixels, unexplainedPixels, unexplainedShare]) {
    expect(() => measure(wide, tall)).toThrow('2 by 1 cannot be compared with one of 1 by 2');
    expect(() => measure(wide, { ...wide, data: new Uint8Array(6) })).toThrow('6 bytes, not 8');
  }
});
