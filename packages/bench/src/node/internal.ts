export { SETTING } from '../contender.js';
export { checkComparable, compareRuns } from './compare.js';
export { readBenchReport } from './report.js';
export { runBench, workloadsMatching } from './run.js';
export { showComparison, showReport } from './table.js';
