// What the commands that run a test page for a long time have in common.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { fail, installAndBuild } from './setup.mjs';
import { root } from './workspace.mjs';

/** Reads flags that take whole numbers, given their defaults, and those named in `words`, which take any text. */
export function readNumbers(usage, defaults, words = []) {
  try {
    const options = Object.fromEntries([...Object.keys(defaults), ...words].map((name) => [name, { type: 'string' }]));
    const { values } = parseArgs({ options });
    for (const [name, value] of Object.entries(defaults)) {
      const least = name === 'seed' ? 0 : 1;
      const text = values[name] ?? String(value);
      if (!/^\d{1,9}$/.test(text) || text < least)
        throw new Error(`--${name} must be a whole number from ${least} to 999999999`);
      values[name] = Number(text);
    }
    return values;
  } catch (error) {
    fail(`${error.message}\nUsage: ${usage}`);
  }
}

/** Builds, opens a module of the conformance tests in a browser, and gives `run` the tab. If that throws, the command fails. */
export async function withTestPage(module, run) {
  installAndBuild('--no-types');
  const { ensureBrowser } = await import('./browser.mjs');
  const { openPage } = await import('../../packages/browsers/dist/node/internal.js');
  ensureBrowser();
  const resolveDir = path.join(root, 'packages/conformance/test');
  const tab = await openPage({ source: `export * from './${module}';`, resolveDir });
  try {
    await run(tab);
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  } finally {
    await tab.close();
  }
}
