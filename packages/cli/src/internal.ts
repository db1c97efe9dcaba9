export { runCommandLine } from './command-line/run.js';
