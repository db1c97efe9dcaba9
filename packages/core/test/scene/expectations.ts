import { expect } from 'vitest';
import { TriptychError } from '../../src/support/errors.js';

/** Expects a TriptychError with `code`, whose message has `words` in it. */
export function expectRefusal(act, code, words) {
  expect(act).toThrow(TriptychError);
  expect(act).toThrow(expect.objectContaining({ code, message: expect.stringContaining(words) }));
}

/** Expects two lists of numbers to agree to `digits` decimal places. */
export function expectClose(actual, wanted, digits = 9) {
  expect([...actual]).toEqual([...wanted].map((value) => expect.closeTo(value, digits)));
}

/** Numbers from 0 up to 1, the same for the same seed. */
export function randoms(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (Math.imul(state ^ (state >>> 16), 0x45d9f3b) >>> 0) / 2 ** 32;
  };
}
