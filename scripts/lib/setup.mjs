// The first steps of `npm start`, `npm test` and packing. Nothing is installed yet, so this imports only Node.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { root, workspaceFolders } from './workspace.mjs';

/** Without scripts, or the root's `prepare` would start this install again. */
const PNPM_INSTALL =
  'npx --yes pnpm@10 install --frozen-lockfile --ignore-scripts --prod=false --config.confirm-modules-purge=false';

/** Progress goes to standard error, because `npm pack` prints its result on standard output. */
const AS_PROGRESS = ['inherit', 2, 2];

/** Ends the command with one line and no stack trace. */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Installs what the lockfile names, unless that is what was installed last. Says whether all is in place. */
export function install(base = root, run = runPnpm) {
  const stamp = path.join(base, 'node_modules', '.triptych-installed');
  const wanted = fingerprint(base);
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === wanted) return true;
  // An install that stops halfway has already spoilt the one before it.
  fs.rmSync(stamp, { force: true });
  if (!run(base)) return false;
  fs.writeFileSync(stamp, wanted);
  return true;
}

/** Installs and builds, or ends the command. */
export function installAndBuild(...buildFlags) {
  if (!install()) fail('The dependencies could not be installed: see the messages above.');
  build(...buildFlags);
}

/** Builds, or ends the command. */
export function build(...flags) {
  const { status } = spawnSync(process.execPath, ['scripts/build.mjs', ...flags], { cwd: root, stdio: AS_PROGRESS });
  if (status !== 0) fail('The build failed: see the messages above.');
}

/** Through a shell, because npx is a batch file on Windows. */
function runPnpm(cwd) {
  // npm hands its own flags down to scripts, and these are not meant for this install.
  const env = { ...process.env, npm_config_global: 'false', npm_config_dry_run: 'false' };
  return spawnSync(PNPM_INSTALL, { cwd, env, shell: true, stdio: AS_PROGRESS }).status === 0;
}

/** Everything that decides what an install gives. The platform counts, since some tools are native. */
function fingerprint(base) {
  const manifests = [base, ...workspaceFolders(base)].map((folder) => path.join(folder, 'package.json'));
  const hash = createHash('sha256').update(`${process.platform} ${process.arch}`);
  for (const file of [path.join(base, 'pnpm-lock.yaml'), path.join(base, 'pnpm-workspace.yaml'), ...manifests]) {
    hash.update(fs.readFileSync(file));
  }
  return hash.digest('hex');
}
