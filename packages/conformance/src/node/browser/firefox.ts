// Playwright cannot drive a stock Firefox, so the page asks our server for each call and posts its answer.
import { type ChildProcess, spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { messageOf, refuse } from '@triptych/core/internal';
import { environmentFor } from './drivers.js';
import { findFirefox, onPath, thisMachine } from './find.js';
import { serveSite } from './site.js';
import { type PageOptions, pageFiles, START_SECONDS, type Tab, within } from './tab.js';

const SCRIPT = `
  const loading = import('./entry.js');
  const attempt = (work) => work.then((value) => ({ value }), (error) => ({ error: String(error?.message ?? error) }));
  let answer = await attempt(loading.then(() => navigator.userAgent.match(/Firefox.([\\d.]+)/)[1]));
  for (;;) {
    const { name, parameters } = await (await fetch('.', { method: 'POST', body: JSON.stringify(answer) })).json();
    answer = await attempt(loading.then((entry) => entry[name](...parameters)));
  }`;

/** No first-run page, no dialogue over a slow script, no slowing of a hidden tab, and no calls home. */
const PREFERENCES = {
  'browser.aboutwelcome.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.max_script_run_time': 0,
  'dom.min_background_timeout_value': 0,
  'network.dns.disabled': true,
  'network.http.response.timeout': 0,
  'network.proxy.type': 0,
  'webgl.force-enabled': true,
};

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Bundles an entry, serves it, and loads it in a new Firefox with a new profile. Calls go one at a time. */
export async function openFirefox(options: PageOptions): Promise<Tab> {
  const firefox = findFirefox() ?? refuse('no-backend', 'Found no Firefox. Install it, or set FIREFOX_PATH to one.');
  const line = new EventEmitter().on('error', () => {});
  const site = await serveSite(await pageFiles(options, SCRIPT), async (body) => {
    const next = once(line, 'call');
    line.emit('answer', JSON.parse(body));
    return JSON.stringify((await next)[0]);
  });
  async function nextAnswer<Result>(): Promise<Result> {
    const [answer] = await once(line, 'answer');
    if ('error' in answer) throw new Error(answer.error);
    return answer.value;
  }

  const profile = fs.mkdtempSync(path.join(os.tmpdir(), 'triptych-firefox-'));
  const children: ChildProcess[] = [];
  const interrupted = (signal: NodeJS.Signals) => process.exit(128 + os.constants.signals[signal]);
  function end(): void {
    for (const child of children.splice(0).reverse()) endGroup(child);
    process.off('exit', end);
    for (const signal of SIGNALS) process.off(signal, interrupted);
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }
  process.on('exit', end);
  for (const signal of SIGNALS) process.on(signal, interrupted);
  async function close(): Promise<void> {
    await site.close();
    end();
  }

  try {
    const settings = Object.entries(PREFERENCES).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});\n`);
    fs.writeFileSync(path.join(profile, 'user.js'), settings.join(''));
    const env = { ...environmentFor(options.driver ?? 'gpu'), ...(await displayFor(children)) };
    const flags = ['--no-remote', '--profile', profile, ...(options.flags ?? []), site.url];
    const child = spawn(firefox, flags, { env, detached: true, stdio: 'ignore' });
    children.push(child);
    child.on('error', (error) => line.emit('error', error));
    child.on('exit', () => line.emit('error', new Error('Firefox has ended')));
    const version = await within(START_SECONDS, nextAnswer<string>(), `it took more than ${START_SECONDS} s`).catch(
      (thrown) => refuse('no-backend', `${firefox} did not load the page: ${messageOf(thrown)}. Check that it runs.`),
    );
    const call = <Result>(name: string, ...parameters: unknown[]) => {
      const answer = nextAnswer<Result>();
      line.emit('call', { name, parameters });
      return answer;
    };
    return { browser: `Firefox ${version}`, call, close };
  } catch (thrown) {
    await close();
    throw thrown;
  }
}

/** Headless Firefox has no WebGL, so where Linux has no display we start a virtual one. */
async function displayFor(children: ChildProcess[]): Promise<{ DISPLAY?: string }> {
  const machine = thisMachine();
  if (machine.platform !== 'linux' || machine.env.DISPLAY || machine.env.WAYLAND_DISPLAY) return {};
  const xvfb =
    onPath(['Xvfb'], machine).find(machine.isFile) ??
    refuse('no-backend', 'Firefox has no WebGL without a display. Install Xvfb, or set DISPLAY.');
  const flags = ['-displayfd', '1', '-screen', '0', '1280x1024x24', '-nolisten', 'tcp'];
  const server = spawn(xvfb, flags, { detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
  children.push(server);
  const [number] = await within(START_SECONDS, once(server.stdout, 'data'), 'Xvfb did not start. Set DISPLAY.');
  return { DISPLAY: `:${String(number).trim()}` };
}

/** With the processes that it started, of which one may be stuck in a case. */
function endGroup(child: ChildProcess): void {
  try {
    if (child.pid) process.kill(-child.pid, 'SIGTERM');
  } catch {
    // It has ended already, or this is Windows, which has no groups.
    child.kill();
  }
}
