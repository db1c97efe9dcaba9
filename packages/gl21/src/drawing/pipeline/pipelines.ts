import type { Pipeline, PipelineDescriptor } from '@triptych/core';
import { type Gpu, pipelineOf } from '@triptych/core/internal';
import { BITS } from '../geometry/packing.js';
import { STREAMS, type Stream, widthOf } from '../geometry/page.js';
import { shader } from '../shaders/fixed-function.generated.js';
import { entryOf, TRAITS } from './traits.js';

/** The state of a pipeline that is not in its shader. */
export type FixedState = Pick<PipelineDescriptor, 'cull' | 'frontFace' | 'depth' | 'stencil' | 'blend' | 'colorMask'>;

/** A pipeline, with the streams that it is fed. */
export interface Variant {
  readonly pipeline: Pipeline;
  readonly streams: readonly Stream[];
}

/** An animated polygon offset asks for a new pipeline on every frame, so there has to be a limit. */
const MOST_PIPELINES = 512;

/** A bit for each stream that the shader reads under these traits. */
export function streamsRead(traits: number): number {
  return (
    BITS.position |
    BITS.color |
    (traits & (TRAITS.LIT | TRAITS.GENERATED) ? BITS.normal : 0) |
    (traits & (TRAITS.LINES | TRAITS.POINTS) ? BITS.other | BITS.third : 0) |
    (traits & TRAITS.ANCHORED ? BITS.other | (traits & TRAITS.GENERATED ? BITS.third : 0) : 0) |
    (traits >= TRAITS.FULL ? BITS.extra : 0) |
    (traits & TRAITS.UNIT_0 ? BITS.coords0 : 0) |
    (traits & TRAITS.UNIT_1 ? BITS.coords1 : 0)
  );
}

/** The pipelines of the fixed-function shader, each made when first needed. */
export class Pipelines {
  readonly #gpu: Gpu;
  readonly #made = new Map<string, Variant>();

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  get(traits: number, lights: number, fixed: FixedState): Variant {
    const key = `${traits} ${lights} ${JSON.stringify(fixed)}`;
    let variant = this.#made.get(key);
    if (!variant) {
      variant = this.#create(traits, lights, fixed);
      this.#made.set(key, variant);
    }
    return variant;
  }

  /** Frees the oldest of those over the limit. No recorded draw may be waiting. */
  trim(): void {
    for (const [key, { pipeline }] of this.#made) {
      if (this.#made.size <= MOST_PIPELINES) break;
      this.#gpu.destroy(pipeline);
      this.#made.delete(key);
    }
  }

  #create(traits: number, lights: number, fixed: FixedState): Variant {
    const entry = entryOf(traits);
    const solid = entry === 'stroke' && (traits & TRAITS.POINTS || !(traits & (TRAITS.DASHED | TRAITS.SMOOTH)));
    const streams = STREAMS.filter((stream) => streamsRead(traits) & BITS[stream]);
    const flags = Object.entries(TRAITS).map(([name, bit]) => [name, !!(traits & bit)]);
    const pipeline = pipelineOf({
      ...fixed,
      label: 'fixed function',
      shader,
      vertex: `${entry}Vertex`,
      fragment: `${solid ? 'solid' : entry}Fragment`,
      constants: { ...Object.fromEntries(flags), LIGHTS: lights },
      layouts: streams.map((stream) => {
        const width = widthOf(stream);
        return { stride: 4 * width, attributes: { [stream]: { format: `float32x${width}` } } };
      }),
    });
    return { pipeline: this.#gpu.create(pipeline), streams };
  }
}
