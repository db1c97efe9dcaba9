export { readDatasetInWorker, readDatasetsInWorker, type WorkerChoice } from './in-worker.js';
export { serveReading } from './serve.js';
