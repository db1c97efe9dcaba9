import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const COMMANDS = ['google-chrome-stable', 'google-chrome', 'chromium', 'chromium-browser', 'microsoft-edge'];
const LINUX_FILES = ['/opt/google/chrome/chrome', '/opt/microsoft/msedge/msedge'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_FILES = [
  'Google\\Chrome\\Application\\chrome.exe',
  'Chromium\\Application\\chrome.exe',
  'Microsoft\\Edge\\Application\\msedge.exe',
];

/** What the search asks of a machine. */
export interface Machine {
  readonly platform: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  isFile(file: string): boolean;
  /** Where Playwright keeps its own Chromium, if that is installed. */
  playwrightChromium(): string;
}

/** The machine that we run on. Tests hand in another. */
export function thisMachine(): Machine {
  return {
    platform: process.platform,
    env: process.env,
    isFile: (file) => fs.existsSync(file) && fs.statSync(file).isFile(),
    playwrightChromium: () => createRequire(import.meta.url)('playwright-core').chromium.executablePath(),
  };
}

/** The path of Chrome, Chromium or Edge, or undefined. `CHROME_PATH` wins, and is an error if it names no file. */
export function findBrowser(machine = thisMachine()): string | undefined {
  return (
    chosenBy('CHROME_PATH', 'Chrome, Chromium or Edge', machine) ||
    usualPlaces(machine).find(machine.isFile) ||
    [machine.playwrightChromium()].find(machine.isFile)
  );
}

/** The path of Firefox, or undefined. `FIREFOX_PATH` wins, and is an error if it names no file. */
export function findFirefox(machine = thisMachine()): string | undefined {
  const places =
    machine.platform === 'win32'
      ? inProgramFolders(['Mozilla Firefox\\firefox.exe'], machine)
      : [...onPath(['firefox', 'firefox-esr'], machine), '/Applications/Firefox.app/Contents/MacOS/firefox'];
  return chosenBy('FIREFOX_PATH', 'Firefox', machine) || places.find(machine.isFile);
}

/** The places on a Unix `PATH` where the commands would be. */
export function onPath(commands: readonly string[], { env }: Machine): string[] {
  const folders = (env.PATH ?? '').split(':').filter(Boolean);
  return commands.flatMap((command) => folders.map((folder) => `${folder}/${command}`));
}

function chosenBy(variable: string, browser: string, machine: Machine): string | undefined {
  const chosen = machine.env[variable];
  if (chosen && !machine.isFile(chosen)) {
    throw new Error(`${variable} is ${chosen}, which is not a file. Point it at ${browser}, or unset it.`);
  }
  return chosen;
}

function inProgramFolders(files: readonly string[], { env }: Machine): string[] {
  const homes = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
  return files.flatMap((file) => homes.flatMap((home) => (home ? path.win32.join(home, file) : [])));
}

function usualPlaces(machine: Machine): string[] {
  if (machine.platform === 'win32') return inProgramFolders(WINDOWS_FILES, machine);
  const commands = onPath(COMMANDS, machine);
  if (machine.platform !== 'darwin') return [...commands, ...LINUX_FILES];
  const homes = ['/Applications', `${machine.env.HOME}/Applications`];
  return [...MAC_APPS.flatMap((app) => homes.map((home) => `${home}/${app}.app/Contents/MacOS/${app}`)), ...commands];
}
