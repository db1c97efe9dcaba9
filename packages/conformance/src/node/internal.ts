// What the command needs, and users do not.

export * from './bench/index.js';
export * from './browser/index.js';
export * from './conform/index.js';
export { encodePng } from './png.js';
export { writeAtomically } from './write-atomically.js';
