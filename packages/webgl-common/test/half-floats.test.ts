import { expect, test } from 'vitest';
import { narrowToHalves } from '../src/half-floats.js';

/** IEEE 754's value of a 16-bit pattern. */
function valueOfHalf(bits) {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, (bits & 1023) / 1024];
  if (exponent === 31) return fraction ? Number.NaN : sign * Infinity;
  return sign * (exponent ? 2 ** (exponent - 15) * (1 + fraction) : 2 ** -14 * fraction);
}

test('every half float survives being widened and narrowed', () => {
  const values = Float32Array.from({ length: 65_536 }, (_, bits) => valueOfHalf(bits));
  const halves = new Uint16Array(narrowToHalves(values).buffer);
  expect(halves.findIndex((bits, i) => !Object.is(valueOfHalf(bits), values[i]))).toBe(-1);
});
