import { inject, test } from 'vitest';

/** `quick` under `npm test`, and `long` under `npm run test:more`, which also runs each test file that imports this. */
export function effort<Value>(quick: Value, long: Value): Value {
  return inject('more') ? long : quick;
}

/** Vitest's `test`, for one that `npm run test:more` alone runs. */
export const slowTest = effort(() => {}, test);
