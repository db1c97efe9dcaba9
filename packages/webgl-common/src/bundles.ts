import type { Step } from './steps.js';
import type { Geometry, VertexInput } from './vertex-input.js';

/** A bundle as a flat list of steps. Those that read the same vertices share one vertex array. */
export class NativeBundle {
  readonly steps: readonly Step[];
  readonly #input: VertexInput;
  readonly #geometries = new Map<string, Geometry>();

  constructor(input: VertexInput, steps: readonly Step[]) {
    this.#input = input;
    this.steps = steps;
    const ids = new Map<unknown, number>();
    const idOf = (object: unknown) => ids.get(object) ?? ids.set(object, ids.size).size - 1;
    for (const step of steps) {
      const { attributes, indices, buffers, offsets } = step.geometry;
      const key = `${[attributes, indices, ...buffers].map(idOf)}/${offsets}`;
      const known = this.#geometries.get(key);
      if (known) step.geometry = known;
      else {
        input.retain(step.geometry);
        this.#geometries.set(key, step.geometry);
      }
    }
  }

  free(): void {
    for (const geometry of this.#geometries.values()) this.#input.release(geometry);
  }
}
