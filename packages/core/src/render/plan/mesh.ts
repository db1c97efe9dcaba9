import { Assembly, assemblyOf, type Geometry } from '../../scene/primitives.js';
import { CLASSES, CLASSINGS, hasCell, NO_CELL } from './cells.js';
import { outlineOf } from './outline.js';

/** The most vertices that 16-bit indices reach on every backend: WebGL2 takes 65,535 as a restart. */
export const MOST_VERTICES = 65_535;

/** The most indices of a mesh or a page. */
export const MOST_INDICES = 6 * 65_536;

const SLOTS = 2 ** 17;

/** All that the meshes of a figure depend on. */
export interface MeshPlan extends Required<Geometry> {
  /** The geometry's own primitives, or the sides of its faces: all, or those that the faces do not draw. */
  readonly takes: 'own' | 'edges' | 'borders';
  /** 0 for points, 1 for lines and 2 for faces. */
  readonly dimension: number;
  /** Whether faces that meet at a vertex can use one GPU vertex. */
  readonly welded: boolean;
  /** Whether lines are wide enough to leave gaps where they meet. */
  readonly joined: boolean;
  /** Whether faces are cells. */
  readonly lined: boolean;
}

/** Triangles that one draw can take. It says where each GPU vertex comes from, and holds none of its values. */
export interface Mesh {
  /** The primitives of all the figure's meshes. */
  readonly assembly: Assembly;
  /** The entity's vertex behind each GPU vertex. */
  readonly vertices: Uint32Array;
  /** The primitive that each GPU vertex belongs to. Empty if it is welded. */
  readonly primitives: Uint32Array;
  /** The class of each GPU vertex in its cells. Empty unless it is lined. */
  readonly classes: Uint8Array;
  /** A whole number of triangle pairs, so that it ends on a 4-byte boundary. */
  readonly indices: Uint16Array;
}

/** The start of an array; or `last`, if that is the same. Parts that follow each other are often joined alike. */
function copyOf<Items extends Uint32Array | Uint16Array | Uint8Array>(
  items: Items,
  length: number,
  last?: Items,
): Items {
  return last?.length === length && last.every((item, i) => item === items[i])
    ? last
    : (items.slice(0, length) as Items);
}

/** Cuts primitives into meshes. One builder serves every entity, so that a small one allocates only its result. */
class MeshBuilder {
  readonly #vertices = new Uint32Array(MOST_VERTICES);
  readonly #primitives = new Uint32Array(MOST_VERTICES);
  readonly #classes = new Uint8Array(MOST_VERTICES);
  readonly #indices = new Uint16Array(MOST_INDICES);
  /**
   * The last GPU vertex made for a vertex, by its class and its low bits. A hint is checked before it is taken, and a
   * miss only repeats a vertex, so it is never cleared.
   */
  readonly #recent = new Uint16Array(CLASSES * SLOTS);
  #vertexCount = 0;
  #indexCount = 0;
  #welded = false;
  #lined = false;
  readonly #meshes: Omit<Mesh, 'assembly'>[] = [];
  #last?: Omit<Mesh, 'assembly'>;

  build(assembly: Assembly, { dimension, welded, joined, lined }: MeshPlan): Mesh[] {
    this.#welded = welded;
    this.#lined = lined;
    if (dimension === 2) this.#addFaces(assembly);
    else this.#addStrokes(assembly, dimension, joined);
    this.#finishMesh();
    return this.#meshes.splice(0).map((mesh) => ({ assembly, ...mesh }));
  }

  #addFaces(assembly: Assembly): void {
    for (let face = 0; face < assembly.count; face++) {
      const cut = assembly.cut(face);
      const triangles = cut ? cut.length / 3 : assembly.cornersOf(face) - 2;
      this.#makeRoom();
      const classing = this.#lined && hasCell(assembly, face) ? this.#bestClassing(assembly, face) : undefined;
      for (let triangle = 0; triangle < triangles; triangle++) {
        // Only a polygon of more than four corners is ever divided between meshes.
        if (triangle > 1) this.#makeRoom();
        for (let i = 0; i < 3; i++) {
          const corner = cut ? cut[3 * triangle + i] : i && triangle + i;
          this.#addCorner(assembly.vertex(face, corner), face, this.#lined ? (classing?.[corner] ?? NO_CELL) : 0);
        }
      }
    }
  }

  /** The classes for a face's corners that let it share the most vertices with the faces before it. */
  #bestClassing(assembly: Assembly, face: number): readonly number[] {
    const classings = CLASSINGS[assembly.cornersOf(face)];
    let [best, most] = [classings[0], 0];
    for (let i = 0; this.#welded && i < classings.length && most < best.length - 1; i++) {
      let shared = 0;
      for (let corner = 0; corner < best.length; corner++) {
        if (this.#find(assembly.vertex(face, corner), classings[i][corner]) >= 0) shared++;
      }
      if (shared > most) [best, most] = [classings[i], shared];
    }
    return best;
  }

  /** The last GPU vertex of this mesh for a vertex in a class, or -1. */
  #find(vertex: number, cellClass: number): number {
    const index = this.#recent[cellClass * SLOTS + (vertex & (SLOTS - 1))];
    return index < this.#vertexCount && this.#vertices[index] === vertex && this.#classes[index] === cellClass
      ? index
      : -1;
  }

  #addCorner(vertex: number, face: number, cellClass: number): void {
    let index = this.#find(vertex, cellClass);
    if (index < 0 || (!this.#welded && this.#primitives[index] !== face)) {
      index = this.#vertexCount++;
      this.#recent[cellClass * SLOTS + (vertex & (SLOTS - 1))] = index;
      this.#vertices[index] = vertex;
      this.#primitives[index] = face;
      this.#classes[index] = cellClass;
    }
    this.#indices[this.#indexCount++] = index;
  }

  /** A line or a point is a quad: two GPU vertices at its start, and two at its end. */
  #addStrokes(assembly: Assembly, dimension: number, joined: boolean): void {
    for (let stroke = 0; stroke < assembly.count; stroke++) {
      // A new mesh repeats the ends of the line before, without its triangles, to have something to join to.
      if (this.#makeRoom() && joined) {
        for (const corner of [1, 0]) this.#addEnd(assembly.vertex(stroke - 1, corner), stroke - 1, false);
      }
      const first = this.#vertexCount;
      this.#addEnd(assembly.vertex(stroke, dimension), stroke, joined);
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
    const full = this.#vertexCount + 6 > MOST_VERTICES || this.#indexCount + 24 > MOST_INDICES;
    if (full) this.#finishMesh();
    return full;
  }

  #finishMesh(): void {
    if (!this.#indexCount) return;
    while (this.#indexCount % 6) this.#indices[this.#indexCount++] = 0;
    const last = this.#last;
    this.#last = {
      vertices: copyOf(this.#vertices, this.#vertexCount, last?.vertices),
      primitives: copyOf(this.#primitives, this.#welded ? 0 : this.#vertexCount, last?.primitives),
      classes: copyOf(this.#classes, this.#lined ? this.#vertexCount : 0, last?.classes),
      indices: copyOf(this.#indices, this.#indexCount, last?.indices),
    };
    this.#meshes.push(this.#last);
    this.#vertexCount = 0;
    this.#indexCount = 0;
  }
}

const QUAD = [0, 1, 2, 2, 1, 3];

let builder: MeshBuilder | undefined;

/** The meshes that draw a figure's primitives, in their order. */
export function meshesOf(plan: MeshPlan): Mesh[] {
  const own = assemblyOf(plan);
  const sides = plan.takes !== 'own' && outlineOf(own, plan.takes === 'borders');
  builder ??= new MeshBuilder();
  return builder.build(sides ? new Assembly({ primitive: 'lines', positions: [], indices: sides }) : own, plan);
}
