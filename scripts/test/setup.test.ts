import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { install } from '../lib/setup.mjs';
import { manifestOf, root } from '../lib/workspace.mjs';
import { scratchFolder } from './scratch.js';

const INPUTS = ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml', 'packages/a/package.json'];

function freshCheckout() {
  const base = scratchFolder(Object.fromEntries(INPUTS.map((file) => [file, '{}'])));
  const pnpm = vi.fn(() => {
    fs.mkdirSync(path.join(base, 'node_modules'), { recursive: true });
    return true;
  });
  return { base, pnpm };
}

test.each(INPUTS)('installs once, and again only when %s changes', (file) => {
  const { base, pnpm } = freshCheckout();
  expect([install(base, pnpm), install(base, pnpm)]).toEqual([true, true]);
  expect(pnpm).toHaveBeenCalledTimes(1);
  fs.appendFileSync(path.join(base, file), '\n');
  install(base, pnpm);
  expect(pnpm).toHaveBeenCalledTimes(2);
});

test('after a failed install, not even the one before it counts as current', () => {
  const { base, pnpm } = freshCheckout();
  install(base, pnpm);
  fs.writeFileSync(path.join(base, 'pnpm-lock.yaml'), 'other');
  expect(install(base, () => false)).toBe(false);
  fs.writeFileSync(path.join(base, 'pnpm-lock.yaml'), '{}');
  install(base, pnpm);
  expect(pnpm).toHaveBeenCalledTimes(2);
});

test('npm can read the root package: it names no workspace version', () => {
  expect(JSON.stringify(manifestOf(root))).not.toContain('workspace:');
});

test('the lockfile is tied to no registry', () => {
  expect(fs.readFileSync(path.join(root, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/\btarball:/);
});
