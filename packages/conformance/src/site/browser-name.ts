import type { BrowserFamily } from '../judging/known-failures.js';

/** The first that fits counts, since each browser also claims to be the ones before its time. */
const NAMES = {
  Edge: /Edg\w*\/([\d.]+)/,
  Firefox: /(?:Firefox|FxiOS)\/([\d.]+)/,
  Chrome: /(?:Chrome|CriOS)\/([\d.]+)/,
  Safari: /Version\/([\d.]+)/,
};
const SYSTEMS = {
  iOS: /iPhone|iPad/,
  Android: /Android/,
  Windows: /Windows/,
  macOS: /Macintosh/,
  ChromeOS: /CrOS/,
  Linux: /Linux/,
};

/** What a user agent string says of a browser. One that fits no pattern is its own name. */
export function describeBrowser(userAgent: string): { name: string; family: BrowserFamily } {
  const fitting = (table: Record<string, RegExp>) => Object.entries(table).find(([, mark]) => mark.test(userAgent));
  const [browser, system] = [fitting(NAMES), fitting(SYSTEMS)];
  const name = browser && system ? `${browser[0]} ${browser[1].exec(userAgent)?.[1]} on ${system[0]}` : userAgent;
  // On iOS they are all WebKit, and none calls itself Firefox or Chrome.
  const family = /Firefox\//.test(userAgent) ? 'firefox' : /Chrome\//.test(userAgent) ? 'chromium' : 'safari';
  return { name, family };
}
