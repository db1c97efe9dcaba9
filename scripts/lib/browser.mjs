// Finds or installs a browser that runs WebGL1, WebGL2 and WebGPU without a GPU.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

/** Puts all three APIs on SwiftShader: one driver, so that their pixels can agree to the bit on any machine. */
export const SOFTWARE_GPU_FLAGS = [
  '--enable-unsafe-webgpu',
  '--enable-unsafe-swiftshader',
  '--use-angle=swiftshader',
  '--use-webgpu-adapter=swiftshader',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
  '--disable-quic',
];

const COMMANDS = ['google-chrome-stable', 'google-chrome', 'chromium', 'chromium-browser', 'microsoft-edge'];
const LINUX_FILES = ['/opt/google/chrome/chrome', '/opt/microsoft/msedge/msedge'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_FILES = [
  'Google\\Chrome\\Application\\chrome.exe',
  'Chromium\\Application\\chrome.exe',
  'Microsoft\\Edge\\Application\\msedge.exe',
];

/** The machine that we run on. Tests hand in another. */
const thisMachine = {
  platform: process.platform,
  env: process.env,
  isRoot: process.getuid?.() === 0,
  isFile: (file) => fs.existsSync(file) && fs.statSync(file).isFile(),
  run: (command, ...parameters) => spawnSync(command, parameters, { stdio: ['ignore', 2, 2] }).status === 0,
  say: (message) => console.error(message),
  isDebian: () => fs.existsSync('/etc/os-release') && /^ID=debian$/m.test(fs.readFileSync('/etc/os-release', 'utf8')),
  playwright() {
    const require = createRequire(import.meta.url);
    const command = path.join(path.dirname(require.resolve('playwright/package.json')), 'cli.js');
    return { command, chromium: require('playwright').chromium.executablePath() };
  },
};

function usualPlaces({ platform, env }) {
  if (platform === 'win32') {
    const homes = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].filter(Boolean);
    return WINDOWS_FILES.flatMap((file) => homes.map((home) => path.win32.join(home, file)));
  }
  const folders = (env.PATH ?? '').split(':').filter(Boolean);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => `${folder}/${command}`));
  if (platform !== 'darwin') return [...onPath, ...LINUX_FILES];
  const homes = ['/Applications', `${env.HOME}/Applications`];
  return [...MAC_APPS.flatMap((app) => homes.map((home) => `${home}/${app}.app/Contents/MacOS/${app}`)), ...onPath];
}

/** The path of Chrome, Chromium or Edge, or undefined. `CHROME_PATH` wins, and is an error if it names no file. */
export function findBrowser(machine = thisMachine) {
  const chosen = machine.env.CHROME_PATH;
  if (chosen && !machine.isFile(chosen)) {
    throw new Error(
      `CHROME_PATH is ${chosen}, which is not a file. Point it at Chrome, Chromium or Edge, or unset it.`,
    );
  }
  return chosen || usualPlaces(machine).find(machine.isFile) || [machine.playwright().chromium].find(machine.isFile);
}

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
  machine.run(process.execPath, machine.playwright().command, 'install', '--no-shell', ...libraries, 'chromium');
  return findBrowser(machine);
}
