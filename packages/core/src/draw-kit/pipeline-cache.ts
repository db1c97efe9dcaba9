import type { Pipeline } from '../device/resources.js';
import type { UncheckedDevice } from '../device/unchecked-device.js';

/** Animated state, such as a polygon offset, asks for a new pipeline on every frame, so there has to be a limit. */
const MOST_PIPELINES = 512;

/** The pipelines of the built-in shaders on one device, each made when first needed. */
export class PipelineCache {
  readonly #gpu: UncheckedDevice;
  /** The least recently asked for comes first. */
  readonly #made = new Map<string, Pipeline>();

  constructor(gpu: UncheckedDevice) {
    this.#gpu = gpu;
  }

  /** The pipeline of `key`, which starts with the name of its shader. `create` makes it on the device if need be. */
  get(key: string, create: () => Pipeline): Pipeline {
    const pipeline = this.#made.get(key) ?? create();
    this.#made.delete(key);
    this.#made.set(key, pipeline);
    return pipeline;
  }

  /** Over the limit, frees the half that was least recently asked for. No draw may be waiting to be sent. */
  trim(): void {
    if (this.#made.size > MOST_PIPELINES) this.free(() => this.#made.size > MOST_PIPELINES / 2);
  }

  /** Frees those that `test` chooses. */
  free(test: (pipeline: Pipeline) => boolean): void {
    this.#gpu.generation++;
    for (const [key, pipeline] of this.#made) {
      if (!test(pipeline)) continue;
      this.#gpu.destroy(pipeline);
      this.#made.delete(key);
    }
  }
}

const caches = /* @__PURE__ */ new WeakMap<UncheckedDevice, PipelineCache>();

/** The one cache of a device. */
export function pipelinesOf(gpu: UncheckedDevice): PipelineCache {
  const cache = caches.get(gpu) ?? new PipelineCache(gpu);
  caches.set(gpu, cache);
  return cache;
}
