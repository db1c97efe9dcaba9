// Holds the source to the rules in lib/imports/house.mjs.
import { checkImports } from './lib/imports/check.mjs';
import { fail } from './lib/setup.mjs';
import { root } from './lib/workspace.mjs';

const problems = checkImports(root);
if (problems.length) fail(problems.join('\n'));
console.log('The import rules hold.');
