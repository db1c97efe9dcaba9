import { bufferOf } from '../../device/describe.js';
import type { Gpu } from '../../device/gpu.js';
import type { Buffer } from '../../device/resources.js';
import { emptyBounds } from '../../scene/bounds.js';
import { type Mesh, MOST_VERTICES } from './mesh.js';
import { BITS, STREAMS, type Staging, type Stream, type VertexSource } from './streams.js';

/** A mesh's place in a page. */
export interface Piece {
  readonly page: Page;
  readonly source: VertexSource;
  readonly mesh: Mesh;
  readonly firstVertex: number;
  readonly firstIndex: number;
  /** The page's nearest living pieces. The triangles between neighbours have no area. */
  previous: Piece | null;
  next: Piece | null;
  removed: boolean;
}

/** Some vertices of a piece whose streams are out of date. */
interface Stale {
  readonly piece: Piece;
  readonly streams: number;
  readonly from: number;
  readonly to: number;
}

/** Float32 may have rounded a position inwards by this share. */
const ROUNDING = 2 ** -23;

let staging: (Staging & { readonly indices: Uint16Array; readonly bytes: Uint8Array }) | undefined;

/** One block of memory carries every upload, so a page needs no copy on the CPU. */
function sharedStaging(): NonNullable<typeof staging> {
  const memory = staging?.floats.buffer ?? new ArrayBuffer(16 * MOST_VERTICES);
  staging ??= {
    floats: new Float32Array(memory),
    words: new Int32Array(memory),
    indices: new Uint16Array(memory),
    bytes: new Uint8Array(memory),
  };
  return staging;
}

/** GPU buffers for up to 65,535 vertices, which hold meshes end to end and can be drawn with one call. */
export class Page {
  /** Holds every position that was ever written. */
  readonly bounds = emptyBounds();
  readonly indexBuffer: Buffer;
  #destroyed = false;
  readonly #gpu: Gpu;
  readonly #vertexCapacity: number;
  readonly #buffers = new Map<Stream, Buffer>();
  #vertexCount = 0;
  #indexCount = 0;
  #last: Piece | null = null;
  #stale: Stale[] = [];

  constructor(gpu: Gpu, vertexCapacity: number, indexCapacity: number) {
    this.#gpu = gpu;
    this.#vertexCapacity = vertexCapacity;
    this.indexBuffer = gpu.create(
      bufferOf({
        label: 'indices',
        usage: 'index',
        size: 2 * indexCapacity,
      }),
    );
  }

  get isEmpty(): boolean {
    return !this.#last;
  }

  hasRoomFor({ vertices, indices }: Mesh): boolean {
    return (
      this.#vertexCount + vertices.length <= this.#vertexCapacity &&
      2 * (this.#indexCount + indices.length) <= this.indexBuffer.size
    );
  }

  add(source: VertexSource, mesh: Mesh): Piece {
    const previous = this.#last;
    const [firstVertex, firstIndex] = [this.#vertexCount, this.#indexCount];
    const piece: Piece = { page: this, source, mesh, firstVertex, firstIndex, previous, next: null, removed: false };
    if (previous) previous.next = piece;
    this.#last = piece;
    this.#vertexCount += mesh.vertices.length;
    this.#indexCount += mesh.indices.length;
    this.invalidate(piece, -1);
    return piece;
  }

  remove(piece: Piece): void {
    const { previous, next } = piece;
    if (previous) previous.next = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    piece.removed = true;
    this.invalidate(piece, BITS.indices);
  }

  /** Marks streams, or the indices, to be written again by the next {@link settle}. */
  invalidate(piece: Piece, streams: number, from = 0, to = piece.mesh.vertices.length): void {
    this.#stale.push({ piece, streams, from, to });
  }

  /** Brings the buffers up to date, and with them the bounds, which come with the positions. */
  settle(): void {
    if (this.#destroyed) return;
    this.#upload();
    this.bufferFor(STREAMS[0]);
  }

  /** Sends what is out of date, joining neighbours into one write. */
  #upload(): void {
    if (!this.#stale.length) return;
    const stale = this.#stale.sort((a, b) => a.piece.firstVertex + a.from - (b.piece.firstVertex + b.from));
    this.#stale = [];
    this.#writeIndices(stale);
    for (const [stream, buffer] of this.#buffers) this.#writeStream(stream, buffer, stale);
  }

  /** The buffer of a stream, which is built when first asked for. */
  bufferFor(stream: Stream): Buffer {
    let buffer = this.#buffers.get(stream);
    if (!buffer) {
      this.#upload();
      const size = 4 * stream.words * this.#vertexCapacity;
      buffer = this.#gpu.create(bufferOf({ label: stream.name, usage: 'vertex', size }));
      this.#buffers.set(stream, buffer);
      const all: Stale[] = [];
      for (let piece = this.#last; piece; piece = piece.previous) {
        all.push({ piece, streams: -1, from: 0, to: piece.mesh.vertices.length });
      }
      this.#writeStream(stream, buffer, all.reverse());
    }
    return buffer;
  }

  destroy(): void {
    for (const buffer of [this.indexBuffer, ...this.#buffers.values()]) this.#gpu.destroy(buffer);
    this.#destroyed = true;
  }

  #writeIndices(stale: readonly Stale[]): void {
    const { indices, bytes } = sharedStaging();
    const send = (start: number, end: number) =>
      this.#gpu.writeBuffer(this.indexBuffer, 2 * start, bytes.subarray(2 * start, 2 * end));
    let [start, end] = [0, 0];
    for (const { piece, streams } of stale) {
      if (!(streams & BITS.indices)) continue;
      const { firstIndex, firstVertex, mesh } = piece;
      if (firstIndex > end) {
        if (end > start) send(start, end);
        start = firstIndex;
      }
      end = firstIndex + mesh.indices.length;
      // Triangles without area hide a piece and leave the page's one draw call whole.
      if (piece.removed || piece.source.collapsed) indices.fill(0, firstIndex, end);
      else for (let i = firstIndex; i < end; i++) indices[i] = firstVertex + mesh.indices[i - firstIndex];
    }
    if (end > start) send(start, end);
  }

  #writeStream(stream: Stream, buffer: Buffer, stale: readonly Stale[]): void {
    const out = sharedStaging();
    const send = (start: number, end: number) => {
      if (stream.bit === BITS.position) this.#growBounds(out.floats, start, end);
      this.#gpu.writeBuffer(buffer, 4 * start, out.bytes.subarray(4 * start, 4 * end));
    };
    let [start, end] = [0, 0];
    for (const { piece, streams, from, to } of stale) {
      if (!(streams & stream.bit) || piece.removed) continue;
      const at = stream.words * (piece.firstVertex + from);
      if (at > end) {
        if (end > start) send(start, end);
        start = at;
      }
      end = Math.max(end, at + stream.words * (to - from));
      stream.write(out, at, piece.source, piece.mesh, from, to);
    }
    if (end > start) send(start, end);
  }

  #growBounds(positions: Float32Array, start: number, end: number): void {
    const { bounds } = this;
    for (let axis = 0; axis < 3; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let i = start + axis; i < end; i += 3) {
        if (positions[i] < low) low = positions[i];
        if (positions[i] > high) high = positions[i];
      }
      bounds[axis] = Math.min(bounds[axis], low - ROUNDING * Math.abs(low));
      bounds[axis + 3] = Math.max(bounds[axis + 3], high + ROUNDING * Math.abs(high));
    }
  }
}
