// `npm run bench`: installs, builds, and runs `triptych bench` with three.js and Babylon.js beside the backends.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { fail } from './lib/setup.mjs';
import { root } from './lib/workspace.mjs';

const node = (parameters, options) => spawnSync(process.execPath, parameters, options).status ?? 2;

// Its messages go to standard error, so that standard output holds only the figures.
const setUp = "import('./scripts/lib/setup.mjs').then((setup) => setup.installAndBuild('--no-types'))";
if (node(['--eval', setUp], { cwd: root, stdio: ['ignore', 2, 2] })) fail('The benchmark did not run.');

const command = [path.join(root, 'packages/cli/dist/main.js'), 'bench'];
const peers = ['--peers', path.join(root, 'apps/peers/src/index.ts')];
process.exitCode = node([...command, ...peers, ...process.argv.slice(2)], {
  cwd: process.env.INIT_CWD,
  stdio: 'inherit',
});
