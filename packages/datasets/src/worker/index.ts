export type { FilterJobOptions } from '../support/job.js';
export { FilterWorker, type FilterWorkerOptions } from './filter-worker.js';
export { serveFilters } from './serve.js';
