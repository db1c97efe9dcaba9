import type { VertexBlock } from './batch.js';

/**
 * Where vertex calls go: to be drawn, into a list, or both. Values travel in an array that the caller reuses, because
 * a fraction passed as an argument may be boxed on the heap.
 */
export interface VertexSink {
  begin(mode: number): void;
  end(): void;
  vertex(xyzw: Float32Array): void;
  /** Sets a slot that is not a material's. */
  set(slot: number, value: Float32Array): void;
  /** Sets several material slots to one value. */
  material(slots: number, value: Float32Array): void;
  /** Adds whole primitives from the arrays. */
  append(mode: number, block: VertexBlock): void;
}

/** A sink that feeds two others. */
export function both(first: VertexSink, second: VertexSink): VertexSink {
  return {
    begin(mode) {
      first.begin(mode);
      second.begin(mode);
    },
    end() {
      first.end();
      second.end();
    },
    vertex(xyzw) {
      first.vertex(xyzw);
      second.vertex(xyzw);
    },
    set(slot, value) {
      first.set(slot, value);
      second.set(slot, value);
    },
    material(slots, value) {
      first.material(slots, value);
      second.material(slots, value);
    },
    append(mode, block) {
      first.append(mode, block);
      second.append(mode, block);
    },
  };
}
