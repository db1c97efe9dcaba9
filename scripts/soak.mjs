// `npm run soak -- [--steps N] [--seed S] [--backend NAME]`: the steadiness test, for as long as you like.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { fail, installAndBuild } from './lib/setup.mjs';
import { root } from './lib/workspace.mjs';

const USAGE = 'Usage: npm run soak -- [--steps N] [--seed S] [--backend NAME]';

/** Each round has a new renderer, and the next seed and backend. */
const ROUND = 5000;

function readArguments() {
  const text = (value) => ({ type: 'string', default: value });
  try {
    const { values } = parseArgs({ options: { steps: text('100000'), seed: text('1'), backend: text() } });
    if (!/^[1-9]\d{0,8}$/.test(values.steps)) throw new Error('--steps must be a whole number from 1 to 999999999');
    if (!/^\d{1,9}$/.test(values.seed)) throw new Error('--seed must be a whole number from 0 to 999999999');
    return { steps: Number(values.steps), seed: Number(values.seed), backend: values.backend };
  } catch (error) {
    fail(`${error.message}\n${USAGE}`);
  }
}

async function soak(tab, { steps, seed, backend }) {
  const all = await tab.call('backends');
  if (backend && !all.includes(backend)) throw new Error(`--backend must be one of ${all.join(', ')}`);
  const began = performance.now();
  for (let round = 0, done = 0; done < steps; round++) {
    const [name, count] = [backend ?? all[round % all.length], Math.min(ROUND, steps - done)];
    const { pixels, hits } = await tab.call('round', name, seed + round, count).catch(({ message }) => {
      throw new Error(`${message}\nRepeat: npm run soak -- --steps ${count} --seed ${seed + round} --backend ${name}`);
    });
    done += count;
    const rate = Math.round((1000 * done) / (performance.now() - began));
    console.log(`${done} steps, ${rate} a second: on ${name}, ${pixels} lit pixels and ${hits} hits agree`);
  }
}

const options = readArguments();
installAndBuild('--no-types');
const { ensureBrowser } = await import('./lib/browser.mjs');
const { openPage } = await import('../packages/conformance/dist/node/browser/index.js');
ensureBrowser();
const resolveDir = path.join(root, 'packages/conformance/test/history');
const tab = await openPage({ source: "export * from './soak-page.ts';", resolveDir });
try {
  await soak(tab, options);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  await tab.close();
}
