// `npm run examples`: installs, builds, and runs the command that serves the examples.
import { fail, installAndBuild } from './lib/setup.mjs';

installAndBuild('--no-types');
// It needs esbuild, which may only just have been installed.
const { buildExamples } = await import('./lib/examples.mjs');
const problems = await buildExamples();
if (problems.length) fail(problems.join('\n'));
await import('../apps/examples/dist/server/main.mjs');
