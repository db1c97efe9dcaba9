import { randomInt } from 'node:crypto';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { SOFTWARE_GPU_FLAGS } from './packages/browsers/src/node/driver-settings.js';
import { findBrowser } from './packages/browsers/src/node/find.js';
import { generateShaders } from './scripts/lib/shaders.mjs';
import { SOURCE_CONDITION } from './scripts/lib/workspace.mjs';

// Tests run on source, so the shaders must be as new as it is.
for (const problem of await generateShaders()) console.error(problem);

const folders = '{packages/*,apps/*,scripts}/test/**';

const suite = 'packages/conformance/test/suite.browser.test.ts';

function inBrowser(name: string, conditions: string[], include: string[], exclude: string[]) {
  return {
    resolve: { conditions: [...conditions, 'module', 'browser'] },
    // A dependency discovered in mid-run would reload the page under the tests.
    optimizeDeps: { noDiscovery: true, include: ['fast-check'] },
    test: {
      name,
      include,
      exclude: [...exclude, '**/node_modules/**'],
      testTimeout: 120_000,
      hookTimeout: 120_000,
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        // WebGPU needs a secure origin. A random first port lets several runs share a machine.
        api: { host: '127.0.0.1', port: randomInt(20_000, 32_000) },
        provider: playwright({ launchOptions: { executablePath: findBrowser(), args: SOFTWARE_GPU_FLAGS } }),
        instances: [{ browser: 'chromium' as const }],
      },
    },
  };
}

export default defineConfig({
  test: {
    projects: [
      {
        ssr: { resolve: { conditions: [SOURCE_CONDITION, 'node'] } },
        test: {
          name: 'node',
          // Importing the packages afresh for each file would take longer than their tests.
          isolate: false,
          include: [`${folders}/*.test.ts`],
          exclude: ['**/*.browser.test.ts', '**/node_modules/**'],
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      inBrowser('browser', [SOURCE_CONDITION], [`${folders}/*.browser.test.ts`], [suite]),
      // The build shortens names, so the suite is run on what ships.
      inBrowser('built', [], [suite], []),
    ],
  },
});
