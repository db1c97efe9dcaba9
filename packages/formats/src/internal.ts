// What the command needs to gather the files that one names. It may change in any release.
export { pathsNamedBy } from './named-files.js';
