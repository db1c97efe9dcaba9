import { differingPixels } from '@triptych/conformance/compare';
import type { Picture } from '@triptych/core';
import { counted, find } from './dom.js';

/** What one backend drew. */
export interface Drawing {
  readonly title: string;
  readonly picture: Picture;
}

/** Shows how many pixels each pair of drawings is apart, and the worst of them as the headline. */
export function showVerdict(drawings: readonly Drawing[]): void {
  const pairs = drawings.flatMap((a, index) =>
    drawings.slice(index + 1).map((b) => ({ a, b, apart: differingPixels(a.picture, b.picture) })),
  );
  const worst = pairs.length ? Math.max(...pairs.map((pair) => pair.apart)) : undefined;
  const verdict = find('#verdict');
  const headline = worst === undefined ? 'Nothing to compare' : `${counted(worst, 'pixel')} apart`;
  // A screen reader speaks every write, even of the same text.
  if (verdict.textContent !== headline) verdict.textContent = headline;
  verdict.dataset.differing = String(worst ?? '');
  verdict.title = worst ? 'Pixels agree exactly only where the browser runs these APIs on one driver.' : '';
  find('#pairs').textContent = pairs
    .map(({ a, b, apart }) => `${a.title} to ${b.title}: ${apart.toLocaleString('en')}`)
    .join(' · ');
}
