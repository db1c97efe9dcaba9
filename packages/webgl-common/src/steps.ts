import type { BindGroup, Buffer, Draw, Pipeline, ShaderBinding } from '@triptych/core';
import type { BufferStore, GpuBuffer } from './buffers.js';
import type { GL } from './context.js';
import { type CornerOrder, cornerOrderOf } from './corner-order.js';
import type { Dialect, SampledTexture, UniformRange } from './dialect.js';
import { Counters, type IndexStore } from './indices.js';
import { type Program, type Programs, uniformsOf } from './programs.js';
import { type StatePart, statePartsOf } from './render-state.js';
import { type Sampling, samplingOf, TEXEL_SAMPLER } from './sampling.js';
import type { Surface, Surfaces } from './surfaces.js';
import { type Attribute, attributesOf, type Geometry } from './vertex-input.js';

const modes = (gl: GL) => ({
  'triangle-list': gl.TRIANGLES,
  'triangle-strip': gl.TRIANGLE_STRIP,
  'line-list': gl.LINES,
  'line-strip': gl.LINE_STRIP,
  'point-list': gl.POINTS,
});

/** A pipeline in WebGL's terms. */
export class NativePipeline {
  readonly mode: GLenum;
  /** Set if its draws must have their corners reordered. */
  readonly order: CornerOrder | undefined;
  readonly counters: Counters;
  readonly state: readonly StatePart[];
  readonly attributes: readonly Attribute[];
  readonly uniforms: readonly ShaderBinding[];
  /** By texture unit. */
  readonly samplings: readonly (readonly [texture?: ShaderBinding, sampler?: ShaderBinding])[];
  readonly #acquire: (supersampled: boolean) => Program;
  readonly #plain: Program;
  #supersampled?: Program;

  constructor(gl: GL, dialect: Dialect, programs: Programs, pipeline: Pipeline) {
    const { shader } = pipeline;
    const named = (name?: string) => shader.bindings.find((binding) => binding.name === name);
    this.mode = modes(gl)[pipeline.topology];
    this.order = cornerOrderOf(pipeline, dialect);
    this.counters = new Counters(gl, dialect.wideIndices);
    this.state = statePartsOf(gl, pipeline);
    this.attributes = attributesOf(gl, pipeline);
    this.uniforms = uniformsOf(shader);
    this.samplings = shader.samplings.map(({ texture, sampler }) => [named(texture), named(sampler)]);
    this.#acquire = (supersampled) => programs.acquire(pipeline, supersampled);
    this.#plain = this.#acquire(false);
  }

  /** The program for a target with `scale` fragments along each side of a pixel. */
  program(scale: number): Program {
    if (scale === 1) return this.#plain;
    this.#supersampled ??= this.#acquire(true);
    return this.#supersampled;
  }

  free(): void {
    this.counters.free();
    this.#plain.release();
    this.#supersampled?.release();
  }
}

/** A sampler for textures without mipmaps, and for those with. */
type SamplingPair = readonly Sampling[];

/** What a bind group holds, by binding number. */
export type NativeGroup = readonly (UniformRange | Surface | SamplingPair)[];

/** A draw with every handle looked up. */
export interface Step {
  readonly pipeline: NativePipeline;
  readonly uniforms: readonly UniformRange[];
  /** By texture unit. */
  readonly textures: SampledTexture[];
  geometry: Geometry;
  readonly mode: GLenum;
  /** 0 for a draw without indices. */
  readonly indexType: GLenum;
  /** The first vertex, or the first byte of the indices. */
  readonly start: number;
  readonly count: number;
  readonly instances: number;
}

const NONE: readonly never[] = [];

/** Turns draws into steps, given what has been created. */
export class StepResolver {
  readonly stores = new Map<Buffer, BufferStore>();
  readonly pipelines = new Map<Pipeline, NativePipeline>();
  readonly groups = new Map<BindGroup, NativeGroup>();
  readonly #gl: GL;
  readonly #surfaces: Surfaces;
  readonly #texelLoad: SamplingPair;

  constructor(gl: GL, surfaces: Surfaces) {
    this.#gl = gl;
    this.#surfaces = surfaces;
    this.#texelLoad = this.#pairOf(TEXEL_SAMPLER);
  }

  group({ entries }: BindGroup): NativeGroup {
    const group: NativeGroup[number][] = [];
    for (const entry of entries) {
      group[entry.binding.binding] =
        entry.type === 'uniform'
          ? { store: this.stores.get(entry.buffer) as BufferStore, offset: entry.offset }
          : entry.type === 'texture'
            ? this.#surfaces.get(entry.texture)
            : this.#pairOf(entry.sampler);
    }
    return group;
  }

  /** It may make an index buffer, so no retained vertex array may be bound. */
  readonly step = (draw: Draw): Step => {
    const gl = this.#gl;
    const { bindGroups = NONE, uniformOffsets = NONE, vertexBuffers = NONE, indexBuffer, first = 0 } = draw;
    const pipeline = this.pipelines.get(draw.pipeline) as NativePipeline;
    const bound = (at?: ShaderBinding) => at && this.groups.get(bindGroups[at.group])?.[at.binding];
    const { order, counters } = pipeline;
    const indices = indexBuffer
      ? (this.stores.get(indexBuffer) as IndexStore).rangeOf(order, first, draw.count)
      : order && counters.rangeOf(order, first, draw.count);
    const listed = indices && order && (order.corners === 3 ? gl.TRIANGLES : gl.LINES);
    return {
      pipeline,
      uniforms: pipeline.uniforms.map((binding) => {
        const range = bound(binding) as UniformRange;
        const shift = uniformOffsets[binding.group];
        return shift ? { store: range.store, offset: range.offset + shift } : range;
      }),
      textures: pipeline.samplings.map(([texture, sampler]) => {
        const surface = bound(texture) as Surface;
        const pair = (bound(sampler) as SamplingPair | undefined) ?? this.#texelLoad;
        return { surface, sampling: pair[surface.texture.levels > 1 ? 1 : 0] };
      }),
      geometry: {
        attributes: pipeline.attributes,
        buffers: vertexBuffers.map((buffer) => this.stores.get(buffer) as GpuBuffer),
        offsets: draw.vertexOffsets?.slice() ?? NONE,
        indices: indices?.buffer,
      },
      mode: listed ?? pipeline.mode,
      indexType: indices ? (indices.wide ? gl.UNSIGNED_INT : gl.UNSIGNED_SHORT) : 0,
      start: indices ? indices.first * (indices.wide ? 4 : 2) : first,
      count: indices?.count ?? draw.count,
      instances: draw.instances ?? 1,
    };
  };

  #pairOf(sampler: typeof TEXEL_SAMPLER): SamplingPair {
    return [false, true].map((mipmapped) => samplingOf(this.#gl, sampler, mipmapped));
  }
}
