import { readDatasetsInWorker } from '@triptych/formats/worker';
import { isSceneFile, readScene } from '@triptych/staging/internal';
import { datasetModel } from '../model/dataset-model.js';
import type { ViewerModel } from '../model/model.js';
import { sceneModel } from '../model/scene-model.js';
import { showProblem, showProgress } from '../notices.js';
import type { Incoming } from './files.js';

/** Enough of a file to tell whether it is a scene. */
const HEAD = 512;

let latest: AbortController | undefined;

/** Reads files, in place of any that are still being read. `show` is called only if all of them are good. */
export async function openFiles(files: readonly Incoming[], show: (model: ViewerModel) => void): Promise<void> {
  latest?.abort();
  const reading = new AbortController();
  latest = reading;
  const { signal } = reading;
  const onProgress = showProgress(files.map(({ name }) => name).join(', '), reading);
  try {
    const model = await read(files, { signal, onProgress });
    if (!signal.aborted) show(model);
  } catch (error) {
    if (!signal.aborted) showProblem(error);
  }
  reading.abort();
}

async function read(
  incoming: readonly Incoming[],
  job: { signal: AbortSignal; onProgress(fraction: number): void },
): Promise<ViewerModel> {
  const files = await Promise.all(incoming.map(async ({ name, load }) => ({ name, bytes: await load() })));
  const names = files.map(({ name }) => name).join(', ');
  for (const { name, bytes } of files) {
    // The reader says why a file cannot be read, as when it is a folder.
    const head = await bytesOf(bytes.slice(0, HEAD)).catch(() => new Uint8Array());
    if (!isSceneFile(head)) continue;
    if (files.length > 1) throw new Error(`${name} is a scene file. Open it by itself.`);
    return sceneModel(name, readScene({ name, bytes: await bytesOf(bytes) }));
  }
  const createWorker = () => new Worker('/worker.js', { type: 'module' });
  return datasetModel(names, await readDatasetsInWorker(files, { ...job, createWorker }));
}

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}
