// What the command needs, and users do not.

export * from './conform/index.js';
export { encodePng } from './png.js';
export { writeAtomically } from './write-atomically.js';
