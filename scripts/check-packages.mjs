// Packs each package as it would be published, and holds what is in it to publint. The root's must hold the whole manual,
// and all that it links to. Run it after a full build.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { linksLeaving } from './lib/links.mjs';
import { readPages } from './lib/manual.mjs';
import { fail } from './lib/setup.mjs';
import { root } from './lib/workspace.mjs';

/** pnpm turns `workspace:` into versions and adds the root's licence, which npm would not. */
const PACK = 'npx --yes pnpm@10 --filter "./packages/*" --filter triptych pack --json --config.ignore-scripts=true';

/** publint guesses a file's module format from its words. Node never loads the viewer, which is bundled for browsers. */
function isGuessAtViewer({ code, args }) {
  return code === 'FILE_INVALID_FORMAT' && args.actualFilePath.includes('/viewer/');
}

function problemsOfRoot(files) {
  const pages = readPages();
  const lacking = [...pages.map(({ name }) => name), 'dist/standalone/triptych.js'].filter(
    (name) => !files.includes(name),
  );
  return [
    ...lacking.map((name) => `it holds no ${name}`),
    ...linksLeaving(pages, files).map(
      (link) => `${link} is a dead link; add the file to \`files\`, or name it without one`,
    ),
  ];
}

async function problemsOf({ name, filename, files }) {
  const bytes = new Uint8Array(fs.readFileSync(filename));
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' });
  const problems = messages
    .filter((message) => !isGuessAtViewer(message))
    .map((message) => formatMessage(message, pkg));
  if (!gunzipSync(bytes).includes('package/LICENSE\0')) problems.push('it holds no LICENSE');
  if (name === 'triptych') problems.push(...problemsOfRoot(files.map((file) => file.path)));
  return problems.map((problem) => `${name}: ${problem}`);
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'triptych-packs-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));
const options = { cwd: root, shell: true, encoding: 'utf8', maxBuffer: 2 ** 26 };
const packing = spawnSync(`${PACK} --pack-destination "${scratch}"`, options);
if (packing.status !== 0) fail(`Packing failed: ${packing.stdout}${packing.stderr}`);

const packs = JSON.parse(packing.stdout);
const problems = (await Promise.all(packs.map(problemsOf))).flat();
if (problems.length) fail(problems.join('\n'));
console.log(`All ${packs.length} packages pack cleanly.`);
