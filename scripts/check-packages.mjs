// Packs each package as it would be published, and holds what is in it to publint. Run it after a full build.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { fail } from './lib/setup.mjs';
import { manifestOf, root, workspaceFolders } from './lib/workspace.mjs';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'triptych-packs-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

/** pnpm turns `workspace:` into versions and adds the root's licence, which npm would not. */
const PACK = 'npx --yes pnpm@10 pack --json --config.ignore-scripts=true';

async function problemsOf(folder) {
  const out = path.join(scratch, `${path.basename(folder)}.tgz`);
  const packed = spawnSync(`${PACK} --out "${out}"`, { cwd: folder, shell: true, encoding: 'utf8' });
  if (packed.status !== 0) return [`it does not pack: ${packed.stdout}${packed.stderr}`];
  const tarball = new Uint8Array(fs.readFileSync(out)).buffer;
  const { messages, pkg } = await publint({ pack: { tarball }, level: 'warning' });
  const licensed = JSON.parse(packed.stdout).files.some((file) => file.path === 'LICENSE');
  return [...messages.map((message) => formatMessage(message, pkg)), ...(licensed ? [] : ['it holds no LICENSE'])];
}

const published = [root, ...workspaceFolders()].filter((folder) => !manifestOf(folder).private);
const problems = [];
for (const folder of published) {
  for (const problem of await problemsOf(folder)) problems.push(`${manifestOf(folder).name}: ${problem}`);
}
if (problems.length) fail(problems.join('\n'));
console.log(`All ${published.length} packages pack cleanly.`);
