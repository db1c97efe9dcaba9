import type { ItemSet } from './item-set.js';
import type { Look } from './look.js';

/** The most vertices that 16-bit indices reach on every backend: WebGL2 takes 65,535 as a restart. */
export const MOST_VERTICES = 65_535;

const MOST_INDICES = 6 * 65_536;
const SLOTS = 2 ** 17;

/** Triangles that one draw can take. It says where each GPU vertex comes from, and holds none of its values. */
export interface Mesh {
  /** The entity's vertex behind each GPU vertex. */
  readonly vertices: Uint32Array;
  /** The primitive that each GPU vertex belongs to. Empty if the look is welded. */
  readonly primitives: Uint32Array;
  /** A whole number of triangle pairs, so that it ends on a 4-byte boundary. */
  readonly indices: Uint16Array;
}

const NONE = new Uint32Array();

/** Cuts primitives into meshes. One builder serves every entity, so that a small one allocates only its result. */
class MeshBuilder {
  readonly #vertices = new Uint32Array(MOST_VERTICES);
  readonly #primitives = new Uint32Array(MOST_VERTICES);
  readonly #indices = new Uint16Array(MOST_INDICES);
  /** The last GPU vertex made for a vertex, by its low bits. A miss only repeats a vertex, so it is never cleared. */
  readonly #recent = new Uint16Array(SLOTS);
  #vertexCount = 0;
  #indexCount = 0;
  #welded = false;
  #meshes: Mesh[] = [];

  build(look: Look): Mesh[] {
    this.#meshes = [];
    this.#welded = look.welded;
    if (look.shape === 'faces') this.#addFaces(look);
    else this.#addStrokes(look);
    this.#finishMesh();
    return this.#meshes.splice(0);
  }

  #addFaces({ assembly }: Look): void {
    for (let face = 0; face < assembly.count; face++) {
      const cut = assembly.cut(face);
      const triangles = cut ? cut.length / 3 : assembly.cornersOf(face) - 2;
      for (let triangle = 0; triangle < triangles; triangle++) {
        this.#makeRoom();
        for (let i = 0; i < 3; i++) {
          this.#addCorner(assembly.vertex(face, cut ? cut[3 * triangle + i] : i && triangle + i), face);
        }
      }
    }
  }

  #addCorner(vertex: number, face: number): void {
    const slot = vertex & (SLOTS - 1);
    let index = this.#recent[slot];
    const known = index < this.#vertexCount && this.#vertices[index] === vertex;
    if (!known || (!this.#welded && this.#primitives[index] !== face)) {
      index = this.#vertexCount++;
      this.#recent[slot] = index;
      this.#vertices[index] = vertex;
      this.#primitives[index] = face;
    }
    this.#indices[this.#indexCount++] = index;
  }

  /** A line or a point is a quad: two GPU vertices at its start, and two at its end. */
  #addStrokes({ assembly, shape, joined }: Look): void {
    const start = shape === 'lines' ? 1 : 0;
    for (let stroke = 0; stroke < assembly.count; stroke++) {
      // A new mesh repeats the ends of the line before, without its triangles, to have something to join to.
      if (this.#makeRoom() && joined) {
        for (const corner of [1, 0]) this.#addEnd(assembly.vertex(stroke - 1, corner), stroke - 1, false);
      }
      const first = this.#vertexCount;
      this.#addEnd(assembly.vertex(stroke, start), stroke, joined);
      this.#addEnd(assembly.vertex(stroke, 0), stroke, joined);
      this.#addQuad(first, first + 2);
    }
  }

  /** A quad between two ends at one vertex is a bevel, whichever way the lines turn. */
  #addEnd(vertex: number, stroke: number, joined: boolean): void {
    const slot = vertex & (SLOTS - 1);
    const [earlier, end] = [this.#recent[slot], this.#vertexCount];
    if (joined && earlier < end && this.#vertices[earlier] === vertex) this.#addQuad(earlier, end);
    this.#recent[slot] = end;
    this.#vertices[end] = this.#vertices[end + 1] = vertex;
    this.#primitives[end] = this.#primitives[end + 1] = stroke;
    this.#vertexCount += 2;
  }

  #addQuad(from: number, to: number): void {
    for (const corner of QUAD) this.#indices[this.#indexCount++] = corner < 2 ? from + corner : to + corner - 2;
  }

  /** Returns whether it began a new mesh. */
  #makeRoom(): boolean {
    const full = this.#vertexCount + 4 > MOST_VERTICES || this.#indexCount + 24 > MOST_INDICES;
    if (full) this.#finishMesh();
    return full;
  }

  #finishMesh(): void {
    if (!this.#indexCount) return;
    while (this.#indexCount % 6) this.#indices[this.#indexCount++] = 0;
    this.#meshes.push({
      vertices: this.#vertices.slice(0, this.#vertexCount),
      primitives: this.#welded ? NONE : this.#primitives.slice(0, this.#vertexCount),
      indices: this.#indices.slice(0, this.#indexCount),
    });
    this.#vertexCount = 0;
    this.#indexCount = 0;
  }
}

const QUAD = [0, 1, 2, 2, 1, 3];

let builder: MeshBuilder | undefined;

/** The meshes that draw an entity's primitives, in their order. */
export function meshesOf(look: Look): Mesh[] {
  builder ??= new MeshBuilder();
  return builder.build(look);
}

/** Vertices this close are uploaded together: one larger write is cheaper than two calls. */
const GAP = 64;

/**
 * Calls `visit` with the runs of GPU vertices that depend on the items that are in `edited`. `items` is the mesh's
 * vertices or its primitives. A primitive's corners depend on each other, so a run holds whole primitives.
 */
export function forEachRun(
  { primitives }: Mesh,
  items: Uint32Array,
  edited: ItemSet,
  visit: (from: number, to: number) => void,
): void {
  let from = -1;
  let to = 0;
  for (let i = 0; i < items.length; i++) {
    if (!edited.has(items[i])) continue;
    if (from >= 0 && i - to > GAP) {
      visit(from, to);
      from = -1;
    }
    if (from < 0) for (from = i; primitives.length && primitives[from - 1] === primitives[i]; ) from--;
    for (to = i + 1; primitives.length && primitives[to] === primitives[i]; ) to++;
    i = to - 1;
  }
  if (from >= 0) visit(from, to);
}
