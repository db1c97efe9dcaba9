import type { Mesh } from '../../dataset/dataset.js';
import { dropRepeats, forEachCell, forEachTriangle, type Solid } from './cell-shapes.js';
import { KeyTable } from './key-table.js';
import { areaNormal, GrowingList, type Piece, PieceBuilder } from './piece.js';

/** What shows of one group of a mesh. */
export interface GroupPiece {
  /** Null for cells in no group. */
  readonly group: string | null;
  readonly piece: Piece;
}

/** Stands in a face's key for a corner that it lacks. */
const NO_POINT = 0xffffffff;

/** The faces, the lines and the points of each group. Of solid cells, only the faces that no other cell has. */
export function meshSurface(mesh: Mesh): GroupPiece[] {
  if (!mesh.cells.count) {
    const indices = new Uint32Array(mesh.positions.length / 3).map((_, point) => point);
    return [{ group: null, piece: { indices, sizes: 1, cells: new Uint32Array() } }];
  }
  const exposed = exposedFaces(mesh);
  const groups = new Map<string | null, PieceBuilder[]>();
  const runs = mesh.groups.toSorted((a, b) => a.first - b.first);
  const ring: number[] = [];
  let run = 0;
  let face = 0;
  forEachCell(mesh, (cell, shape, points, size) => {
    while (run < runs.length && cell >= runs[run].first + runs[run].count) run++;
    const group = run < runs.length && cell >= runs[run].first ? runs[run].name : null;
    let builders = groups.get(group);
    if (!builders) {
      builders = [new PieceBuilder(), new PieceBuilder(), new PieceBuilder()];
      groups.set(group, builders);
    }
    const faces = builders[0];
    if (shape.kind === 'solid') {
      let inverted: boolean | undefined;
      for (const corners of shape.faces) {
        if (!exposed[face++]) continue;
        const kept = faceOf(points, corners, ring);
        inverted ??= signedVolume(mesh, shape, points) < 0;
        faces.add(cell, inverted ? ring.slice(0, kept).reverse() : ring, kept);
      }
    } else if (shape.kind === 'strip') {
      forEachTriangle(points, size, (corners) => faces.add(cell, corners));
    } else if (shape.kind === 'polygon' && size > 2) {
      faces.add(cell, points, size);
    } else if (shape.kind !== 'points' && size > 1) {
      for (let at = 1; at < size; at++) builders[1].add(cell, [points[at - 1], points[at]]);
    } else {
      for (let at = 0; at < size; at++) builders[2].add(cell, [points[at]]);
    }
  });
  return [...groups].flatMap(([group, builders]) => builders.map((each) => ({ group, piece: each.finish() })));
}

/** Writes the distinct points of a solid's face into `ring`, and gives their number. */
function faceOf(points: readonly number[], corners: readonly number[], ring: number[]): number {
  for (let at = 0; at < corners.length; at++) ring[at] = points[corners[at]];
  return dropRepeats(ring, corners.length);
}

/** For each face of each solid in turn, 1 if it belongs to no other solid and no surface cell lies on it. */
function exposedFaces(mesh: Mesh): Uint32Array {
  const table = new KeyTable(4);
  const uses = new GrowingList();
  const faces = new GrowingList();
  const ring: number[] = [];
  const use = (corners: readonly number[], size: number) => {
    writeSmallest(corners, size, table.key);
    const id = table.add();
    if (id === uses.length) uses.push(0);
    uses.items[id] += size > 2 ? 1 : 2;
    return id;
  };
  forEachCell(mesh, (_, shape, points) => {
    if (shape.kind !== 'solid') return;
    for (const corners of shape.faces) faces.push(use(ring, faceOf(points, corners, ring)));
  });
  if (faces.length) forEachCell(mesh, (_, shape, points, size) => shape.kind === 'polygon' && use(points, size));
  return faces.items.subarray(0, faces.length).map((id) => Number(uses.items[id] === 1));
}

/** Fills `key` with the smallest corners in order, which name a face wherever it starts and whichever way it runs. */
function writeSmallest(corners: readonly number[], size: number, key: Uint32Array): void {
  key[0] = key[1] = key[2] = key[3] = NO_POINT;
  for (let corner = 0; corner < size; corner++) {
    let carried = corners[corner];
    for (let at = 0; at < 4; at++) {
      const held = key[at];
      if (carried >= held) continue;
      key[at] = carried;
      carried = held;
    }
  }
}

/** Six times the volume; negative where the file numbers the cell the other way round, as writers of wedges differ. */
function signedVolume({ positions }: Mesh, { faces }: Solid, points: readonly number[]): number {
  let volume = 0;
  for (const face of faces) {
    const ring = face.map((corner) => points[corner]);
    const normal = areaNormal(positions, ring, 0, ring.length, [0, 0, 0]);
    // Measuring to the face's centre keeps the sign right for thin cells with warped faces.
    for (const point of ring) {
      for (let axis = 0; axis < 3; axis++) {
        volume += (normal[axis] * (positions[3 * point + axis] - positions[3 * points[0] + axis])) / ring.length;
      }
    }
  }
  return volume;
}
