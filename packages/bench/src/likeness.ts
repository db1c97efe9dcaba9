import { unexplainedShare } from '@triptych/conformance/compare';
import { isBlank } from '@triptych/conformance/internal';
import type { Picture } from '@triptych/core';

/** What a contender drew and picked in the last frame. A miss is undefined. */
export interface Evidence {
  readonly name: string;
  readonly picture: Picture;
  readonly hits: readonly (ArrayLike<number> | undefined)[];
}

/** Libraries draw edges and interpolate light in their own ways, which stays below this share of the picture. */
const MOST_UNLIKE = 0.05;
/** That measure forgives a pixel on each side, which would let thinner, and so cheaper, lines through. */
const LEAST_COVERAGE = 0.9;
/** In world units: a fifth of a pixel. */
const SAME_PLACE = 0.001;

/** Whether a contender did the same job as the reference and, if not, how it differs. */
export function judge(
  actual: Evidence,
  reference: Evidence,
  mostUnlike = MOST_UNLIKE,
): { unlike: number; problem?: string } {
  const unlike = unexplainedShare(actual.picture, reference.picture);
  const covered = coverageOf(actual.picture);
  if (isBlank(actual.picture)) return { unlike, problem: 'drew nothing' };
  if (unlike > mostUnlike) {
    return { unlike, problem: `drew a picture that is ${(100 * unlike).toFixed(1)}% unlike that of ${reference.name}` };
  }
  const share = covered / coverageOf(reference.picture);
  if (share < LEAST_COVERAGE) {
    return { unlike, problem: `covered only ${Math.round(100 * share)}% as many pixels as ${reference.name}` };
  }
  const shared = actual.hits.slice(0, reference.hits.length);
  const wrong = shared.filter((hit, i) => !samePlace(hit, reference.hits[i])).length;
  if (wrong) return { unlike, problem: `${wrong} of ${shared.length} picks differ from those of ${reference.name}` };
  return { unlike };
}

function coverageOf({ data }: Picture): number {
  let covered = 0;
  for (let at = 0; at < data.length; at += 4) if (data[at] || data[at + 1] || data[at + 2]) covered++;
  return covered;
}

function samePlace(a?: ArrayLike<number>, b?: ArrayLike<number>): boolean {
  return a && b ? Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]) < SAME_PLACE : a === b;
}
