export type { ProgramOptions } from './options.js';
export { type Program, type ProgramFactory, startProgram } from './program.js';
