import type { Buffer } from '@triptych/core';
import type { UncheckedDevice } from '@triptych/core/internal';
import type { Geometry } from '../../vertices/geometry.js';
import type { Form, Packer } from './packing.js';
import { Page, type Span } from './page.js';

/** The geometry of display lists and buffer objects on the GPU, in each form that it has been drawn in. */
export class Meshes {
  readonly #gpu: UncheckedDevice;
  readonly #packer: Packer;
  readonly #kept = new Map<Geometry, Map<string, Span[]>>();
  #page?: Page;

  constructor(gpu: UncheckedDevice, packer: Packer) {
    this.#gpu = gpu;
    this.#packer = packer;
  }

  /** The triangles of a retained geometry, uploaded on first use. */
  spansOf(geometry: Geometry, form: Form): readonly Span[] {
    const key = `${form.shape} ${form.flat} ${form.streams} ${form.records?.key}`;
    const forms = this.#kept.get(geometry) ?? new Map<string, Span[]>();
    let spans = forms.get(key);
    if (!spans) {
      spans = this.#upload(geometry, form);
      this.#kept.set(geometry, forms.set(key, spans));
    }
    return spans;
  }

  has(geometry: Geometry): boolean {
    return this.#kept.has(geometry);
  }

  release(geometry: Geometry): void {
    for (const { buffers } of [...(this.#kept.get(geometry)?.values() ?? [])].flat()) {
      for (const buffer of [buffers.indices, ...Object.values(buffers.streams)]) this.#gpu.destroy(buffer as Buffer);
    }
    this.#kept.delete(geometry);
  }

  releaseAll(): void {
    for (const geometry of this.#kept.keys()) this.release(geometry);
  }

  #upload(geometry: Geometry, form: Form): Span[] {
    this.#page ??= new Page();
    const page = this.#page;
    const spans: Span[] = [];
    for (let next = 0; next < geometry.primitiveCount; ) {
      page.clear();
      next = this.#packer.pack(page, geometry, form, next);
      const count = page.indexCount;
      if (count) spans.push({ buffers: page.retain(this.#gpu), streams: form.streams, first: 0, count });
    }
    return spans;
  }
}
