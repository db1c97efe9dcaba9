// `npm run soak -- [--steps N] [--seed S] [--backend NAME]`: the steadiness test, for as long as you like.
import { readNumbers, withTestPages } from './lib/long-run.mjs';

const USAGE = 'npm run soak -- [--steps N] [--seed S] [--backend NAME]';

/**
 * Each round has the next seed and backend, and a new browser. On SwiftShader, Chromium keeps ten file descriptors for
 * each resize of a WebGL canvas, long after the context has gone, and loses every context when they run out.
 */
const ROUND = 5000;

async function soak(inPage, { steps, seed, backend }) {
  const all = await inPage((tab) => tab.call('backends'));
  if (backend && !all.includes(backend)) throw new Error(`--backend must be one of ${all.join(', ')}`);
  const began = performance.now();
  for (let round = 0, done = 0; done < steps; round++) {
    const [name, count] = [backend ?? all[round % all.length], Math.min(ROUND, steps - done)];
    const { pixels, hits } = await inPage((tab) => tab.call('round', name, seed + round, count)).catch(
      ({ message }) => {
        throw new Error(
          `${message}\nRepeat: npm run soak -- --steps ${count} --seed ${seed + round} --backend ${name}`,
        );
      },
    );
    done += count;
    const rate = Math.round((1000 * done) / (performance.now() - began));
    console.log(`${done} steps, ${rate} a second: on ${name}, ${pixels} lit pixels and ${hits} hits agree`);
  }
}

const options = readNumbers(USAGE, { steps: 100_000, seed: 1 }, ['backend']);
await withTestPages('history/soak-page.ts', (inPage) => soak(inPage, options));
