export { type CaseResult, isFailure, type Results } from '../../results.js';
export { canBeBaselines, conform } from './conform.js';
export { mergeResults, readResults } from './merge.js';
export { checkWritable, writeOutput } from './output.js';
export { describeCase, summarize } from './summary.js';
