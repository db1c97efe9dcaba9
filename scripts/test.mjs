// `npm test`: installs, builds, and runs every check. Its arguments go to vitest.
import path from 'node:path';
import { fail, installAndBuild, runNode } from './lib/setup.mjs';
import { manifestOf, root } from './lib/workspace.mjs';

/** The script behind an installed package's command, which Node can run on any system. */
function tool(packageName, command) {
  const folder = path.join(root, 'node_modules', packageName);
  return path.join(folder, manifestOf(folder).bin[command]);
}

installAndBuild();
const { ensureBrowser } = await import('./lib/browser.mjs');
try {
  console.log(`Browser: ${ensureBrowser()}`);
} catch (error) {
  fail(error.message);
}

const steps = {
  lint: [tool('@biomejs/biome', 'biome'), 'check', '--error-on-warnings', '.'],
  types: [tool('typescript', 'tsc'), '--project', '.'],
  imports: ['scripts/check-imports.mjs'],
  packages: ['scripts/check-packages.mjs'],
  tests: [tool('vitest', 'vitest'), 'run', ...process.argv.slice(2)],
};

// Every step runs, so that one run shows all that is wrong.
const failed = [];
for (const [name, command] of Object.entries(steps)) {
  console.log(`\n== ${name}`);
  if (!runNode(...command)) failed.push(name);
}
if (failed.length) fail(`\nFailed: ${failed.join(', ')}.`);
console.log('\nEverything passed.');
