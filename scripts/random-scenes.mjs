// `npm run random -- [--scenes N] [--seed S]`: draws seeded random scenes on the three backends, which must agree.
import { readNumbers, withTestPage } from './lib/long-run.mjs';

/** Each round has new renderers, which keeps the drivers' memory small. */
const ROUND = 250;

const { scenes, seed } = readNumbers('npm run random -- [--scenes N] [--seed S]', { scenes: 10_000, seed: 0 });
await withTestPage('random/compare.ts', async (tab) => {
  let [failures, shown] = [0, 0];
  for (let done = 0; done < scenes; done += ROUND) {
    const count = Math.min(ROUND, scenes - done);
    const round = await tab.call('compareScenes', seed + done, count);
    for (const fault of round.faults) console.error(fault);
    failures += round.faults.length;
    shown += round.shown;
    console.log(`${done + count} scenes, of which ${shown} show something: ${failures} differences`);
  }
  if (failures) throw new Error('Repeat one with: npm run random -- --scenes 1 --seed SCENE');
});
