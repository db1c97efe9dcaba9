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

/** Builds, and gives `run` a function that opens a module of the conformance tests in a new browser. If that throws, the command fails. */
export async function withTestPages(module, run) {
  installAndBuild('--no-types');
  const { ensureBrowser } = await import('./browser.mjs');
  const { openPage } = await import('../../packages/browsers/dist/node/internal.js');
  ensureBrowser();
  const resolveDir = path.join(root, 'packages/conformance/test');
  async function inPage(use) {
    const tab = await openPage({ source: `export * from './${module}';`, resolveDir });
    return use(tab).finally(() => tab.close());
  }
  await run(inPage).catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
}

/** The same, for a command that needs only one tab. */
export function withTestPage(module, run) {
  return withTestPages(module, (inPage) => inPage(run));
}
