import type { CompareFunction } from '@triptych/core';

/** Each function, and whether it passes when the incoming value is below, equal to and above the stored one. */
export const COMPARISONS: readonly (readonly [CompareFunction, readonly boolean[]])[] = [
  ['never', [false, false, false]],
  ['less', [true, false, false]],
  ['equal', [false, true, false]],
  ['less-equal', [true, true, false]],
  ['greater', [false, false, true]],
  ['not-equal', [true, false, true]],
  ['greater-equal', [false, true, true]],
  ['always', [true, true, true]],
];
