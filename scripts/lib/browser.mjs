// Finds or installs a browser that runs WebGL1, WebGL2 and WebGPU without a GPU. It needs the build.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { findBrowser, thisMachine as searched } from '../../packages/browsers/dist/node/find.js';

export { SOFTWARE_GPU_FLAGS } from '../../packages/browsers/dist/node/driver-settings.js';
export { findBrowser };

/** The machine that we run on. Tests hand in another. */
const thisMachine = {
  ...searched(),
  isRoot: process.getuid?.() === 0,
  run: (command, ...parameters) => spawnSync(command, parameters, { stdio: ['ignore', 2, 2] }).status === 0,
  say: (message) => console.error(message),
  isDebian: () => fs.existsSync('/etc/os-release') && /^ID=debian$/m.test(fs.readFileSync('/etc/os-release', 'utf8')),
  playwrightCommand: () =>
    path.join(path.dirname(createRequire(import.meta.url).resolve('playwright/package.json')), 'cli.js'),
};

/** Like {@link findBrowser}, but says so and installs one if there is none. */
export function ensureBrowser(machine = thisMachine) {
  const found = findBrowser(machine) ?? installDebianPackage(machine) ?? installPlaywrightBuild(machine);
  if (found) return found;
  throw new Error('No browser could be installed. Install Chrome, Chromium or Edge, or set CHROME_PATH to one.');
}

/** Only on Debian itself: Ubuntu's package of that name installs a snap, which containers cannot run. */
function installDebianPackage(machine) {
  if (!machine.isDebian()) return undefined;
  const asRoot = machine.isRoot ? [] : ['sudo', '--non-interactive'];
  const apt = (...parameters) =>
    machine.run(...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...parameters);
  machine.say("Found no Chrome, Chromium or Edge. Installing Debian's chromium package.");
  apt('update');
  return apt('install', '--yes', '--no-install-recommends', 'chromium') ? findBrowser(machine) : undefined;
}

function installPlaywrightBuild(machine) {
  machine.say("Found no Chrome, Chromium or Edge. Installing Playwright's Chromium.");
  const libraries = machine.isRoot ? ['--with-deps'] : [];
  machine.run(process.execPath, machine.playwrightCommand(), 'install', '--no-shell', ...libraries, 'chromium');
  return findBrowser(machine);
}
