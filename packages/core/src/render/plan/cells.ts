// A face that draws its own edges is a cell, whose corners have coordinates u and v of 0 or 1. A corner's class holds u
// in its lowest bit, v in the next, and whether the face is a triangle in the third. Faces that meet at a vertex share
// it only if they give it the same class.
import type { Assembly } from '../../scene/primitives.js';

/** How many classes there are. */
export const CLASSES = 8;

/** The class of each corner of a face that draws no edge. */
export const NO_CELL = 7;

/** Every way to start round a ring, in either direction. */
function turnsOf(ring: readonly number[]): number[][] {
  return [ring, ring.toReversed()].flatMap((each) =>
    each.map((_, start) => [...each.slice(start), ...each.slice(0, start)]),
  );
}

/** The classes that the corners of a triangle and of a quad can take, by the number of corners. */
export const CLASSINGS = [[], [], [], /* @__PURE__ */ turnsOf([4, 5, 6]), /* @__PURE__ */ turnsOf([0, 1, 3, 2])];

/** Whether a face is a triangle or a quad, with no vertex twice in a row. */
export function hasCell(faces: Assembly, face: number): boolean {
  const corners = faces.cornersOf(face);
  for (let i = 0; i < corners && corners <= 4; i++) {
    if (faces.vertex(face, i) === faces.vertex(face, (i + 1) % corners)) return false;
  }
  return corners <= 4;
}

/** The faces that meet at each vertex. */
export class Neighbourhoods {
  readonly #lowest: number;
  readonly #starts: Uint32Array;
  readonly #faces: Uint32Array;

  constructor(assembly: Assembly) {
    const eachCorner = (visit: (vertex: number, face: number) => unknown) => {
      for (let face = 0; face < assembly.count; face++) {
        for (let corner = assembly.cornersOf(face); corner--; ) visit(assembly.vertex(face, corner), face);
      }
    };
    let [lowest, highest] = [Infinity, 0];
    eachCorner((vertex) => {
      lowest = Math.min(lowest, vertex);
      highest = Math.max(highest, vertex);
    });
    const starts = new Uint32Array(highest - lowest + 2);
    eachCorner((vertex) => starts[vertex - lowest]++);
    for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
    const faces = new Uint32Array(starts[starts.length - 1]);
    eachCorner((vertex, face) => {
      faces[--starts[vertex - lowest]] = face;
    });
    this.#lowest = lowest;
    this.#starts = starts;
    this.#faces = faces;
  }

  /** Calls `visit` with each face that has the vertex. */
  eachFace(vertex: number, visit: (face: number) => void): void {
    const at = vertex - this.#lowest;
    for (let i = this.#starts[at]; i < this.#starts[at + 1]; i++) visit(this.#faces[i]);
  }
}

const known = /* @__PURE__ */ new WeakMap<Assembly, Neighbourhoods>();

/** Found on first use. */
export function neighbourhoodsOf(assembly: Assembly): Neighbourhoods {
  const neighbourhoods = known.get(assembly) ?? new Neighbourhoods(assembly);
  known.set(assembly, neighbourhoods);
  return neighbourhoods;
}
