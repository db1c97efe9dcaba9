import * as GL from '../constants.js';

/** A buffer object. Its bytes stay on the CPU, where draws convert them. */
export interface BufferObject {
  readonly name: number;
  memory: DataView;
  usage: number;
  access: number;
  /** What glMapBuffer returned, until glUnmapBuffer. */
  mapped: Uint8Array | null;
}

/** The query for each target's binding. */
export const BUFFER_BINDINGS: ReadonlyMap<number, number> = new Map([
  [GL.GL_ARRAY_BUFFER, GL.GL_ARRAY_BUFFER_BINDING],
  [GL.GL_ELEMENT_ARRAY_BUFFER, GL.GL_ELEMENT_ARRAY_BUFFER_BINDING],
  [GL.GL_PIXEL_PACK_BUFFER, GL.GL_PIXEL_PACK_BUFFER_BINDING],
  [GL.GL_PIXEL_UNPACK_BUFFER, GL.GL_PIXEL_UNPACK_BUFFER_BINDING],
]);

/** The buffer objects, and which is bound to each target. */
export class BufferObjects {
  readonly bound = new Map<number, BufferObject | undefined>();
  /** A name that was generated and never bound has no object yet. */
  readonly named = new Map<number, BufferObject | undefined>();
  #next = 1;

  /** Reserves a name. */
  generate(): number {
    while (this.named.has(this.#next)) this.#next++;
    this.named.set(this.#next, undefined);
    return this.#next;
  }

  /** Binds a name, and makes its object if it has none. */
  bind(target: number, name: number): void {
    if (name && !this.named.get(name)) {
      const memory = new DataView(new ArrayBuffer(0));
      this.named.set(name, { name, memory, usage: GL.GL_STATIC_DRAW, access: GL.GL_READ_WRITE, mapped: null });
    }
    this.bound.set(target, this.named.get(name));
  }

  /** `buffer`, unless it has been deleted. */
  living(buffer: BufferObject | undefined): BufferObject | undefined {
    return buffer && this.named.get(buffer.name) === buffer ? buffer : undefined;
  }
}
