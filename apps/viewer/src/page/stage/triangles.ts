import type { RenderableEntity } from '@triptych/core';

/** An entity's faces, cut into triangles. */
export interface Triangles {
  /** The number of faces. */
  readonly faces: number;
  /** Gives the vertices of each triangle of some faces. Runs of faces must be taken in order, each once. */
  each(first: number, end: number, take: (a: number, b: number, c: number, face: number) => void): void;
}

/** Undefined for an entity that is no list of triangles, quads or polygons. A polygon is cut as a fan. */
export function trianglesOf({ options }: RenderableEntity): Triangles | undefined {
  const { primitive, indices, positions, polygons } = options;
  const corners = primitive === 'triangles' ? 3 : primitive === 'quads' ? 4 : 0;
  const sizes = polygons?.options.sizes;
  if (!corners && !sizes) return undefined;
  const vertexAt = (at: number) => (indices ? indices[at] : at);
  let start = 0;
  return {
    faces: sizes?.length ?? Math.floor((indices?.length ?? positions.length / 3) / corners),
    each(first, end, take) {
      for (let face = first; face < end; face++) {
        const size = sizes?.[face] ?? corners;
        for (let at = start + 2; at < start + size; at++) take(vertexAt(start), vertexAt(at - 1), vertexAt(at), face);
        start += size;
      }
    },
  };
}
