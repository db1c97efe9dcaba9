import { KeyTable } from './key-table.js';
import { areaNormal, type Piece, PieceBuilder, type Source } from './piece.js';

/** The faces that show of a block or a mesh. */
export interface Skin {
  readonly positions: Source['positions'];
  readonly pieces: readonly Piece[];
}

/** What is known of an edge, as bits. */
const MET = 1;
const MET_TWICE = 2;
const MET_OFTEN = 4;
const FOLDED = 8;
const CROSSED = 16;
const DRAWN = 32;

/**
 * For each skin, the edges that border one face alone, or whose faces meet at more than `degrees`. The skins count as
 * one surface, in which points at the same place are one.
 */
export function featureEdges(skins: readonly Skin[], degrees: number): Piece[] {
  // The margin keeps faces that meet at just this angle, as those of a regular prism do, all on one side of it.
  const limit = Math.cos((degrees * Math.PI) / 180) - 1e-6;
  const places = new KeyTable(6);
  const edges = new KeyTable(2);
  const total = skins.flatMap(({ pieces }) => pieces).reduce((sum, { indices }) => sum + indices.length, 0);
  const edgeOfSide = new Uint32Array(total);
  const marks = new Uint8Array(total);
  /** Of each edge's first face that has area, turned as if the face ran from the lower place to the higher. */
  const normals = new Float32Array(3 * total);
  const normal = [0, 0, 0];
  let side = 0;
  for (const skin of skins) {
    const placeOf = welder(skin, places);
    forEachFace(skin, ({ indices }, first, size) => {
      const area = Math.hypot(...areaNormal(skin.positions, indices, first, size, normal));
      for (let corner = 0; corner < size; corner++) {
        const from = placeOf(indices[first + corner]);
        const to = placeOf(indices[first + ((corner + 1) % size)]);
        const edge = edges.addPair(from, to);
        edgeOfSide[side++] = edge;
        marks[edge] |= from === to ? DRAWN : MET | ((marks[edge] & (MET | MET_TWICE)) << 1);
        if (!area) continue;
        const scale = (from < to ? 1 : -1) / area;
        const at = 3 * edge;
        if (normals[at] || normals[at + 1] || normals[at + 2]) {
          // Neighbours run along their edge in opposite directions, so flat ones give opposite normals here.
          const cosine = -scale * (normal[0] * normals[at] + normal[1] * normals[at + 1] + normal[2] * normals[at + 2]);
          marks[edge] |= (cosine < limit ? FOLDED : 0) | (Math.abs(cosine) < limit ? CROSSED : 0);
        } else {
          for (let axis = 0; axis < 3; axis++) normals[at + axis] = scale * normal[axis];
        }
      }
    });
  }
  side = 0;
  return skins.map((skin) => {
    const builder = new PieceBuilder();
    forEachFace(skin, ({ indices, cells }, first, size, face) => {
      for (let corner = 0; corner < size; corner++) {
        const edge = edgeOfSide[side++];
        if (!isDue(marks[edge])) continue;
        marks[edge] |= DRAWN;
        builder.add(cells[face], [indices[first + corner], indices[first + ((corner + 1) % size)]]);
      }
    });
    return builder.finish();
  });
}

/** Where more than two faces meet, those that lie on one another, as two blocks' do, make no crease. */
function isDue(mark: number): boolean {
  if (mark & DRAWN) return false;
  return !(mark & MET_TWICE) || !!(mark & (mark & MET_OFTEN ? CROSSED : FOLDED));
}

/** Gives each point the number of its place. */
function welder({ positions }: Skin, places: KeyTable): (point: number) => number {
  const coordinates = new Float64Array(places.key.buffer);
  const known = new Uint32Array(positions.length / 3);
  return (point) => {
    if (!known[point]) {
      // Adding 0 turns -0 into 0.
      for (let axis = 0; axis < 3; axis++) coordinates[axis] = positions[3 * point + axis] + 0;
      known[point] = places.add() + 1;
    }
    return known[point] - 1;
  };
}

function forEachFace({ pieces }: Skin, visit: (piece: Piece, first: number, size: number, face: number) => void): void {
  for (const piece of pieces) {
    for (let face = 0, first = 0; face < piece.cells.length; face++) {
      const size = typeof piece.sizes === 'number' ? piece.sizes : piece.sizes[face];
      visit(piece, first, size, face);
      first += size;
    }
  }
}
