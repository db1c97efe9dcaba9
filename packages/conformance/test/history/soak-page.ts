// The page of `npm run soak`.
import { standardProviders } from '../../src/index.js';
import { dice } from '../random/dice.js';
import { play } from './play.js';
import { LOOKS } from './world.js';

/** Making pipelines is what takes time, so each round keeps to a few looks. */
const LOOKS_IN_A_ROUND = 4;

/** Plays `steps` steps on a new renderer of the backend `name`. */
export function round(name, seed, steps) {
  const roll = dice(~seed);
  const looks = Array.from({ length: LOOKS_IN_A_ROUND }, () => roll.of(...LOOKS));
  const lengths = [];
  // Short histories catch a fault before a later edit repairs it, and long ones wear the pages out.
  for (let left = steps; left > 0; left -= lengths.at(-1)) lengths.push(Math.min(roll.of(10, 30, 30, 200), left));
  const provider = standardProviders().find((each) => each.name === name);
  return play(provider, { seed, lengths, looks });
}

/** The names that {@link round} takes. */
export function backends() {
  return standardProviders().map(({ name }) => name);
}
