import type { BindGroup, Buffer, Bundle, Draw, IndexFormat, Pipeline } from '@triptych/core';
import { cached } from './cache.js';
import type { Objects } from './objects.js';
import { describePipeline, type PassLayout } from './pipeline-state.js';

const NONE: readonly never[] = [];

/** Encodes draws, and sets only what differs from the draw before. It starts with nothing set. */
export class DrawEncoder {
  readonly #objects: Objects;
  readonly #encoder: GPURenderPassEncoder | GPURenderBundleEncoder;
  readonly #layout: PassLayout;
  readonly #groups: BindGroup[] = [];
  readonly #uniformOffsets: number[] = [];
  readonly #vertexBuffers: (Buffer | undefined)[] = [];
  readonly #vertexOffsets: number[] = [];
  #pipeline?: Pipeline;
  #stripFormat?: IndexFormat;
  #indexBuffer?: Buffer;

  constructor(objects: Objects, encoder: GPURenderPassEncoder | GPURenderBundleEncoder, layout: PassLayout) {
    this.#objects = objects;
    this.#encoder = encoder;
    this.#layout = layout;
  }

  draw(draw: Draw): void {
    const { indexBuffer, first = 0, count, instances = 1 } = draw;
    if (count === 0 || instances === 0) return;
    this.#setPipeline(draw);
    this.#setBindGroups(draw);
    this.#setVertexBuffers(draw);
    if (indexBuffer) {
      if (indexBuffer !== this.#indexBuffer) {
        this.#encoder.setIndexBuffer(this.#objects.get(indexBuffer), indexBuffer.indexFormat);
        this.#indexBuffer = indexBuffer;
      }
      this.#encoder.drawIndexed(count, instances, first);
    } else {
      this.#encoder.draw(count, instances, first);
    }
  }

  #setPipeline({ pipeline, indexBuffer }: Draw): void {
    const stripFormat = pipeline.topology.endsWith('strip') ? indexBuffer?.indexFormat : undefined;
    if (pipeline === this.#pipeline && stripFormat === this.#stripFormat) return;
    this.#pipeline = pipeline;
    this.#stripFormat = stripFormat;
    const native = this.#objects.get(pipeline);
    const { device, guard, zeros } = this.#objects;
    this.#encoder.setPipeline(
      cached(native.variants, this.#layout.key + (stripFormat ?? ''), () =>
        guard(() => device.createRenderPipeline(describePipeline(pipeline, native, this.#layout, stripFormat))),
      ),
    );
    if (native.readsZeros) {
      this.#encoder.setVertexBuffer(pipeline.layouts.length, zeros);
      this.#vertexBuffers[pipeline.layouts.length] = undefined;
    }
  }

  #setBindGroups({ bindGroups = NONE, uniformOffsets }: Draw): void {
    for (let number = 0; number < bindGroups.length; number++) {
      const bindGroup = bindGroups[number];
      const offset = uniformOffsets?.[number] ?? 0;
      if (bindGroup === this.#groups[number] && offset === this.#uniformOffsets[number]) continue;
      this.#groups[number] = bindGroup;
      this.#uniformOffsets[number] = offset;
      const { group, offsets } = this.#objects.get(bindGroup);
      this.#encoder.setBindGroup(number, group, offsets.fill(offset), 0, offsets.length);
    }
  }

  #setVertexBuffers({ vertexBuffers = NONE, vertexOffsets }: Draw): void {
    for (let slot = 0; slot < vertexBuffers.length; slot++) {
      const buffer = vertexBuffers[slot];
      const offset = vertexOffsets?.[slot] ?? 0;
      if (buffer === this.#vertexBuffers[slot] && offset === this.#vertexOffsets[slot]) continue;
      this.#vertexBuffers[slot] = buffer;
      this.#vertexOffsets[slot] = offset;
      this.#encoder.setVertexBuffer(slot, this.#objects.get(buffer), offset);
    }
  }
}

/** The render bundle that replays `bundle` in passes of one layout, recorded on first use. */
export function renderBundle(objects: Objects, bundle: Bundle, layout: PassLayout): GPURenderBundle {
  return cached(objects.get(bundle), layout.key, () => {
    const encoder = objects.device.createRenderBundleEncoder(layout);
    const draws = new DrawEncoder(objects, encoder, layout);
    for (const draw of bundle.draws) draws.draw(draw);
    return objects.guard(() => encoder.finish({ label: bundle.label }));
  });
}
