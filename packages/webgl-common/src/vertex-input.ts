import type { Pipeline } from '@triptych/core';
import { VERTEX_FORMATS } from '@triptych/core/internal';
import type { GpuBuffer } from './buffers.js';
import type { GL } from './context.js';
import type { Dialect } from './dialect.js';

/** Where one attribute is read from, in WebGL's terms. */
export interface Attribute {
  readonly location: number;
  /** Which of a draw's vertex buffers. */
  readonly slot: number;
  readonly components: number;
  readonly type: GLenum;
  readonly stride: number;
  readonly offset: number;
  readonly divisor: number;
}

/** The vertices and indices of a draw. */
export interface Geometry {
  readonly attributes: readonly Attribute[];
  readonly buffers: readonly GpuBuffer[];
  readonly offsets: readonly number[];
  readonly indices?: GpuBuffer;
  /** Holds all of the above, for geometry that is drawn again and again. */
  vertexArray?: WebGLVertexArrayObject;
}

/** The attributes that the layouts of `pipeline` feed. */
export function attributesOf(gl: GL, { layouts, vertex }: Pipeline): Attribute[] {
  return layouts.flatMap(({ stride, stepMode, attributes }, slot) =>
    vertex.locations
      .filter(({ name }) => Object.hasOwn(attributes, name))
      .map(({ name, location }) => {
        const { format, offset = 0 } = attributes[name];
        const { bytes, components } = VERTEX_FORMATS[format];
        const type = bytes === components ? gl.UNSIGNED_BYTE : bytes === 2 * components ? gl.UNSIGNED_SHORT : gl.FLOAT;
        return { location, slot, components, type, stride, offset, divisor: stepMode === 'instance' ? 1 : 0 };
      }),
  );
}

/**
 * Feeds attributes. Retained geometry gets a vertex array of its own. Loose draws, whose offsets may never repeat, share
 * one whose pointers are moved; without the extension, that is the context's own.
 */
export class VertexInput {
  readonly #gl: GL;
  readonly #dialect: Dialect;
  readonly #loose: WebGLVertexArrayObject | null;
  /** A bit for each attribute that the context has. */
  readonly #all: number;
  /** A bit for each attribute that may be enabled in the shared array. */
  #enabled = 0;
  #current?: Geometry;

  constructor(gl: GL, dialect: Dialect, maxAttributes: number) {
    this.#gl = gl;
    this.#dialect = dialect;
    this.#loose = dialect.vertexArrays?.createVertexArray() ?? null;
    this.#all = 2 ** maxAttributes - 1;
  }

  /** Forgets what is bound, and leaves retained arrays out of reach of what is done to buffers next. */
  reset(): void {
    this.#dialect.vertexArrays?.bindVertexArray(this.#loose);
    this.#current = undefined;
    if (!this.#loose) this.#enabled = this.#all;
  }

  bind(geometry: Geometry): void {
    const current = this.#current;
    if (geometry === current) return;
    this.#current = geometry;
    if (geometry.vertexArray) this.#dialect.vertexArrays?.bindVertexArray(geometry.vertexArray);
    else if (!current || current.vertexArray || !isSame(geometry, current)) {
      if (!current || current.vertexArray) this.#dialect.vertexArrays?.bindVertexArray(this.#loose);
      this.#enabled = this.#point(geometry, this.#enabled);
    }
  }

  /** Binds `geometry` so that a plain draw reads the attributes of one instance. */
  bindInstance(geometry: Geometry, instance: number): void {
    const attributes = geometry.attributes.map((each) => ({
      ...each,
      offset: each.offset + each.divisor * each.stride * instance,
    }));
    this.bind(
      attributes.some(({ divisor }) => divisor) ? { ...geometry, attributes, vertexArray: undefined } : geometry,
    );
  }

  /** Gives `geometry` a vertex array, where there are any. */
  retain(geometry: Geometry): void {
    const { vertexArrays } = this.#dialect;
    if (!vertexArrays) return;
    geometry.vertexArray = vertexArrays.createVertexArray();
    vertexArrays.bindVertexArray(geometry.vertexArray);
    this.#point(geometry, 0);
    this.reset();
  }

  release({ vertexArray }: Geometry): void {
    if (vertexArray) this.#dialect.vertexArrays?.deleteVertexArray(vertexArray);
  }

  dispose(): void {
    this.#dialect.vertexArrays?.deleteVertexArray(this.#loose);
  }

  /** Points the bound array at `geometry`. Takes and returns the attributes that are enabled in it. */
  #point({ attributes, buffers, offsets, indices }: Geometry, before: number): number {
    const gl = this.#gl;
    let enabled = 0;
    let boundSlot = -1;
    for (const { location, slot, components, type, stride, offset, divisor } of attributes) {
      if (slot !== boundSlot) gl.bindBuffer(gl.ARRAY_BUFFER, buffers[slot].handle);
      boundSlot = slot;
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, components, type, type !== gl.FLOAT, stride, offset + (offsets[slot] ?? 0));
      this.#dialect.instancing?.vertexAttribDivisor(location, divisor);
      enabled |= 1 << location;
    }
    for (let location = 0, stale = before & ~enabled; stale; location++, stale >>= 1) {
      if (stale & 1) gl.disableVertexAttribArray(location);
    }
    if (indices) gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, indices.handle);
    return enabled;
  }
}

function isSame(a: Geometry, b: Geometry): boolean {
  return (
    a.attributes === b.attributes &&
    a.indices === b.indices &&
    a.buffers.every((buffer, slot) => buffer === b.buffers[slot] && a.offsets[slot] === b.offsets[slot])
  );
}
