// `npm run interface`: installs, builds, and records the public interface as it now is.
import { installAndBuild } from './lib/setup.mjs';
import { relative, writeIfChanged } from './lib/workspace.mjs';

installAndBuild();
// These need TypeScript, which may only just have been installed.
const { readExports } = await import('./lib/interface/exports.mjs');
const { describeInterface, SNAPSHOT } = await import('./lib/interface/snapshot.mjs');
writeIfChanged(SNAPSHOT, await describeInterface(readExports()));
console.log(`Recorded in ${relative(SNAPSHOT)}. A line that is gone or changed may break users' code.`);
