import type { Case } from '../case.js';
import { differingPixels, unexplainedShare } from '../compare/index.js';
import type { Outcome } from './run-case.js';

/** The share of the drawn pixels that may be unexplained, where backends need not agree to the bit. */
const UNEXPLAINED_LIMIT = 0.005;

/** Compares every pair of pictures that one driver drew for a case, and describes each pair that is too far apart. */
export function disagreements(testCase: Case, outcomes: readonly Outcome[]): string[] {
  return outcomes.flatMap((reference, index) =>
    outcomes.slice(index + 1).flatMap((other) => disagreement(testCase, reference, other) ?? []),
  );
}

function disagreement(testCase: Case, a: Outcome, b: Outcome): string | undefined {
  if (!a.picture || !b.picture) return undefined;
  const pair = `${a.backend} and ${b.backend}`;
  const differing = differingPixels(a.picture, b.picture);
  if (differing === 0) return undefined;
  const excuse = excuseFor(testCase, a, b);
  if (!excuse) return `${pair} differ in ${differing} pixels`;
  const share = unexplainedShare(b.picture, a.picture);
  if (share <= UNEXPLAINED_LIMIT) return undefined;
  return `${pair} may differ slightly (${excuse}), but ${(100 * share).toFixed(2)}% of the drawn pixels are unexplained`;
}

function excuseFor({ inexact, samples }: Case, { capabilities: a }: Outcome, { capabilities: b }: Outcome) {
  if (!a?.clipControl || !b?.clipControl) return 'one has no clip control';
  if (samples === 4 && a.antialiasing !== b.antialiasing) return 'they anti-alias in different ways';
  return inexact;
}
