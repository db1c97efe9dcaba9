// What both reports say in the same words.
import type { Comparison } from '../results.js';

/** The measure that a comparison used, and why. */
export function describeMeasure({ reason }: Comparison): string {
  return reason ? `One-pixel neighbourhood: ${reason}` : 'Exact: every channel of every pixel must match';
}

/** What a comparison found. */
export function describeFinding({ differingPixels, unexplainedShare }: Comparison): string {
  if (differingPixels === 0) return 'identical';
  const count = differingPixels === 1 ? '1 pixel differs' : `${differingPixels.toLocaleString('en')} pixels differ`;
  return unexplainedShare === undefined ? count : `${count}, ${(100 * unexplainedShare).toFixed(2)}% unexplained`;
}
