import { expect, test } from 'vitest';
import { standardProviders } from '../src/index.js';
import { play } from './history/play.js';
import { LOOKS } from './history/world.js';

test.each(standardProviders())(
  'on $name, edits, picks and a loss end in what a new renderer draws and picks, and leak nothing',
  async (provider) => {
    const { pixels, hits } = await play(provider, { seed: 2, lengths: [4, 12, 24, 12, 24], looks: LOOKS });
    expect(pixels).toBeGreaterThan(500);
    expect(hits).toBeGreaterThan(20);
  },
);
