import { refuse } from '@triptych/core/internal';
import { cellStart, cellType } from '../../dataset/cells.js';
import type { Mesh } from '../../dataset/dataset.js';

/** How the points of a kind of cell are joined. Curved cells are taken by their corners, which come first. */
export type Shape =
  | { readonly kind: 'points' | 'strip' }
  /** `order` picks the corners. Without it, they are all the cell's points. */
  | { readonly kind: 'line' | 'polygon'; readonly order?: readonly number[] }
  | Solid;

/** A cell with volume. Its faces run the same way round, unless a file's polyhedron has them otherwise. */
export interface Solid {
  readonly kind: 'solid';
  readonly corners: number;
  readonly faces: readonly (readonly number[])[];
}

/** A solid from its faces, each a word of hexadecimal corner numbers. */
function solid(words: string): Solid {
  const faces = words.split(' ').map((word) => Array.from(word, (digit) => Number.parseInt(digit, 16)));
  return { kind: 'solid', corners: Math.max(...faces.flat()) + 1, faces };
}

/** A cell whose corners are numbered with i fastest, as those of a block's cells are. */
export const VOXEL = /* @__PURE__ */ solid('0462 1375 0154 2673 0231 4576');

/** The shapes, by VTK's numbers: the linear cell first, then its quadratic, Lagrange and Bézier kinds. */
function listShapes(): Shape[] {
  const rows: [number[], Shape][] = [
    [[0, 1, 2], { kind: 'points' }],
    [[3, 4], { kind: 'line' }],
    [[21, 35, 68, 75], { kind: 'line', order: [0, 1] }],
    [[6], { kind: 'strip' }],
    [[5, 7, 9], { kind: 'polygon' }],
    [[22, 34, 69, 76], { kind: 'polygon', order: [0, 1, 2] }],
    [[23, 28, 30, 70, 77], { kind: 'polygon', order: [0, 1, 2, 3] }],
    [[8], { kind: 'polygon', order: [0, 1, 3, 2] }],
    [[10, 24, 71, 78], solid('013 123 203 021')],
    [[11], VOXEL],
    [[12, 25, 29, 33, 72, 79], solid('0473 1265 0154 3762 0321 4567')],
    [[13, 26, 31, 32, 73, 80], solid('012 354 0341 1452 2530')],
    [[14, 27, 37, 74, 81], solid('0321 014 124 234 304')],
    [[15], solid('04321 56789 0165 1276 2387 3498 4059')],
    [[16], solid('054321 6789ab 0176 1287 2398 34a9 45ba 506b')],
  ];
  const shapes: Shape[] = [];
  for (const [types, shape] of rows) for (const type of types) shapes[type] = shape;
  return shapes;
}

const SHAPES = /* @__PURE__ */ listShapes();

const POLYHEDRON = 42;

/** The shape of a cell that lists a count of faces, then each face's size and points. Fills `points` with its corners. */
function polyhedron(list: Uint32Array, points: number[]): Solid {
  const corners = new Map<number, number>();
  const cornerOf = (point: number) => {
    if (!corners.has(point)) points[corners.size] = point;
    return corners.get(point) ?? corners.set(point, corners.size).size - 1;
  };
  const faces = [];
  for (let at = 1; at < list.length; at += list[at] + 1) {
    faces.push(Array.from(list.subarray(at + 1, at + 1 + list[at]), cornerOf));
  }
  return { kind: 'solid', corners: corners.size, faces };
}

/** Called with a cell's points, in a list that the next call overwrites. */
export type CellVisitor = (cell: number, shape: Shape, points: readonly number[], size: number) => void;

/** Visits each cell of a mesh in order, with its corners. */
export function forEachCell({ name, cells }: Mesh, visit: CellVisitor): void {
  const { count, connectivity } = cells;
  const points: number[] = [];
  for (let cell = 0; cell < count; cell++) {
    const type = cellType(cells, cell);
    const start = cellStart(cells, cell);
    const given = cellStart(cells, cell + 1) - start;
    if (type === POLYHEDRON) {
      const shape = polyhedron(connectivity.subarray(start, start + given), points);
      visit(cell, shape, points, shape.corners);
      continue;
    }
    const shape = SHAPES[type] ?? refuse('unsupported', `${titleOf(name, cell, type)}, which cannot be drawn`);
    const order = 'order' in shape ? shape.order : undefined;
    const size = shape.kind === 'solid' ? shape.corners : (order?.length ?? given);
    if (given < size) refuse('wrong-length', `${titleOf(name, cell, type)}, with ${given} points; it takes ${size}`);
    for (let at = 0; at < size; at++) points[at] = connectivity[start + (order ? order[at] : at)];
    visit(cell, shape, points, size);
  }
}

function titleOf(name: string, cell: number, type: number): string {
  return `cell ${cell} of the mesh ${JSON.stringify(name)} is of VTK's type ${type}`;
}

/** Visits the triangles of a strip, all running the same way round, without those that only stitch it together. */
export function forEachTriangle(strip: readonly number[], size: number, visit: (corners: number[]) => void): void {
  for (let at = 2; at < size; at++) {
    const [a, b, c] = [strip[at - 2], strip[at - 1], strip[at]];
    if (a !== b && b !== c && c !== a) visit(at % 2 ? [b, a, c] : [a, b, c]);
  }
}

/** Drops each corner of a ring that repeats the one before it, and gives the number left. */
export function dropRepeats(ring: number[], size: number): number {
  let kept = 0;
  for (let at = 0; at < size; at++) if (!kept || ring[at] !== ring[kept - 1]) ring[kept++] = ring[at];
  return kept > 1 && ring[0] === ring[kept - 1] ? kept - 1 : kept;
}

/** Whether any of a mesh's cells has volume. */
export function hasSolids({ cells: { types } }: Mesh): boolean {
  const isSolid = (type: number) => type === POLYHEDRON || SHAPES[type]?.kind === 'solid';
  return typeof types === 'number' ? isSolid(types) : types.some(isSolid);
}
