import { expect, test } from 'vitest';
import { ensureBrowser, ensureOtherDrivers, findBrowser } from '../lib/browser.mjs';

const PLAYWRIGHTS = '/cache/playwright/chrome';

/** A pretend machine. A command that contains a key of `installs` succeeds and leaves that file. */
function machineWith({ files = [], installs = {}, debian = false, ...rest } = {}) {
  const present = new Set(files);
  const [commands, said] = [[], []];
  return {
    platform: 'linux',
    env: { PATH: '/usr/local/bin:/usr/bin' },
    isRoot: true,
    commands,
    said,
    isFile: (file) => present.has(file),
    isDebian: () => debian,
    say: (message) => said.push(message),
    playwrightCommand: () => 'playwright.js',
    playwrightChromium: () => PLAYWRIGHTS,
    run(...words) {
      commands.push(words.join(' '));
      const key = Object.keys(installs).find((each) => words.join(' ').includes(each));
      if (key) present.add(installs[key]);
      return Boolean(key);
    },
    ...rest,
  };
}

test.each([
  ['linux', { PATH: '/bin:/usr/bin' }, '/usr/bin/chromium'],
  ['linux', { PATH: '/usr/bin' }, '/usr/bin/microsoft-edge'],
  ['linux', {}, '/opt/google/chrome/chrome'],
  ['linux', {}, PLAYWRIGHTS],
  ['darwin', { HOME: '/Users/a' }, '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
  ['darwin', { HOME: '/Users/a' }, '/Users/a/Applications/Chromium.app/Contents/MacOS/Chromium'],
  ['win32', { 'PROGRAMFILES(X86)': 'C:\\Apps' }, 'C:\\Apps\\Microsoft\\Edge\\Application\\msedge.exe'],
])('on %s with %j, finds %s and installs nothing', (platform, env, file) => {
  const machine = machineWith({ platform, env, files: [file] });
  expect(ensureBrowser(machine)).toBe(file);
  expect([...machine.commands, ...machine.said]).toEqual([]);
});

test('CHROME_PATH wins', () => {
  const env = { PATH: '/usr/bin', CHROME_PATH: '/my/chrome' };
  expect(findBrowser(machineWith({ env, files: ['/usr/bin/chromium', '/my/chrome'] }))).toBe('/my/chrome');
});

test('a wrong CHROME_PATH is an error, even where there is another browser', () => {
  const machine = machineWith({ env: { PATH: '/usr/bin', CHROME_PATH: '/my/chrome' }, files: ['/usr/bin/chromium'] });
  expect(() => ensureBrowser(machine)).toThrow('CHROME_PATH is /my/chrome, which is not a file');
});

test.each([true, false])("on Debian (root: %s), says so and installs Debian's package", (isRoot) => {
  const machine = machineWith({ debian: true, isRoot, installs: { 'apt-get -qq install': '/usr/bin/chromium' } });
  expect(ensureBrowser(machine)).toBe('/usr/bin/chromium');
  expect(machine.said).toEqual([expect.stringContaining("Installing Debian's chromium")]);
  expect(machine.commands.map((command) => command.startsWith('sudo --non-interactive'))).toEqual([!isRoot, !isRoot]);
});

test.each([true, false])("where apt cannot help (Debian: %s), installs Playwright's", (debian) => {
  const machine = machineWith({ debian, installs: { 'playwright.js install': PLAYWRIGHTS } });
  expect(ensureBrowser(machine)).toBe(PLAYWRIGHTS);
  expect(machine.said.at(-1)).toContain("Installing Playwright's");
  expect(machine.commands.some((command) => command.includes('apt-get'))).toBe(debian);
});

test('says what to do when nothing can be installed', () => {
  expect(() => ensureBrowser(machineWith({ debian: true }))).toThrow('set CHROME_PATH');
});

test('the further tests install what Debian lacks, and no more', () => {
  const hasPackage = (name) => name !== 'mesa-vulkan-drivers';
  const machine = machineWith({ debian: true, hasPackage, files: ['/usr/bin/Xvfb'], installs: { install: '' } });
  ensureOtherDrivers(machine);
  expect(machine.commands.at(-1)).toMatch(/--no-install-recommends firefox-esr emscripten mesa-vulkan-drivers$/);

  const complete = machineWith({
    debian: true,
    hasPackage: () => true,
    files: ['/usr/bin/Xvfb', '/usr/bin/firefox', '/usr/bin/emcc'],
  });
  ensureOtherDrivers(complete);
  expect([...complete.commands, ...complete.said]).toEqual([]);
  expect(() => ensureOtherDrivers(machineWith())).toThrow("Debian's firefox-esr, xvfb, emscripten or their like");
});
