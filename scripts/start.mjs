// `npm start`: installs, builds, and runs `triptych view` with the arguments.
import { installAndBuild } from './lib/setup.mjs';

installAndBuild('--no-types');
// npm runs scripts in the package's folder, and notes in INIT_CWD where the user was.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, 0, 'view');
await import('../packages/cli/dist/main.js');
