import type { Cells } from '@triptych/datasets/internal';
import { allocate } from '../input/allocate.js';
import { type Family, LINE, POINTS, POLYGON, packCells, STRIP } from '../mesh/cell-list.js';
import type { VtkStream } from './stream.js';

/** Cells without their types. */
export interface CellArray {
  readonly offsets: Uint32Array;
  readonly connectivity: Uint32Array;
  /** Where the file lists them, for messages. */
  readonly at: number;
}

/** The sections of polydata, in the order in which their cells are numbered, whatever the file's order. */
export const POLYDATA_SECTIONS: ReadonlyMap<string, Family> = /* @__PURE__ */ new Map([
  ['vertices', POINTS],
  ['lines', LINE],
  ['polygons', POLYGON],
  ['triangle_strips', STRIP],
]);

const POLYHEDRON = 42;

/** The number of points in each type of cell, by its number, or 0 where that varies. */
const SIZES = [0, 1, 0, 2, 0, 3, 0, 0, 4, 4, 4, 8, 8, 6, 5, 10, 12, 0, 0, 0, 0, 3, 6, 8, 10, 20, 15, 13, 9, 27];

/** Reads the cells of `section`: offsets and connectivity from version 5.1, and before that a size before each cell. */
export async function readCellArray(stream: VtkStream, section: string): Promise<CellArray> {
  const { cursor, values } = stream;
  const at = cursor.offset;
  const count = cursor.count(`the number of ${section}`);
  const size = cursor.count(`the size of ${section}`);
  if (!cursor.accept('offsets')) return splitSizes(stream, await stream.indices('i32', size, section), count, at);

  const offsets = await stream.indices(stream.type(), count, `the OFFSETS of ${section}`);
  const rising = offsets.every((offset, cell) => (cell ? offset >= offsets[cell - 1] : offset === 0));
  if (!rising || (offsets.at(-1) ?? 0) !== size) values.refuse(`expected OFFSETS that rise from 0 to ${size}`);
  cursor.expect('connectivity');
  const connectivity = await stream.indices(stream.type(), size, `the CONNECTIVITY of ${section}`);
  return { offsets: count ? offsets : new Uint32Array(1), connectivity, at };
}

function splitSizes(stream: VtkStream, list: Uint32Array, count: number, at: number): CellArray {
  const misfit = () => refuseAt(stream, at, `expected ${count} cells that take up ${list.length} numbers`);
  if (count > list.length) misfit();
  const offsets = allocate(Uint32Array, count + 1);
  const connectivity = allocate(Uint32Array, list.length - count);
  let to = 0;
  for (let cell = 0; cell < count; cell++) {
    const end = to + list[to + cell];
    if (end > connectivity.length) misfit();
    for (; to < end; to++) connectivity[to] = list[to + cell + 1];
    offsets[cell + 1] = end;
  }
  if (to < connectivity.length) misfit();
  return { offsets, connectivity, at };
}

/** Joins the sections of polydata. */
export function polydataCells(stream: VtkStream, sections: ReadonlyMap<string, CellArray>, pointCount: number): Cells {
  const parts = [...POLYDATA_SECTIONS].flatMap(([name, family]) => {
    const array = sections.get(name);
    if (!array) return [];
    const types = allocate(Uint8Array, array.offsets.length - 1);
    for (let cell = 0; cell < types.length; cell++) types[cell] = family(array.offsets[cell + 1] - array.offsets[cell]);
    checkCells(stream, array, types, pointCount);
    return [{ ...array, types }];
  });
  if (parts.length === 1) return packCells(parts[0].connectivity, parts[0].offsets, parts[0].types);

  const total = (key: 'types' | 'connectivity') => parts.reduce((sum, part) => sum + part[key].length, 0);
  const types = allocate(Uint8Array, total('types'));
  const offsets = allocate(Uint32Array, types.length + 1);
  const connectivity = allocate(Uint32Array, total('connectivity'));
  let first = 0;
  for (const part of parts) {
    const start = offsets[first];
    types.set(part.types, first);
    connectivity.set(part.connectivity, start);
    for (let cell = 1; cell < part.offsets.length; cell++) offsets[++first] = start + part.offsets[cell];
  }
  return packCells(connectivity, offsets, types);
}

/** Reads the CELL_TYPES that go with `array`. */
export async function readTypedCells(stream: VtkStream, array: CellArray, pointCount: number): Promise<Cells> {
  const count = array.offsets.length - 1;
  const start = stream.cursor.offset;
  if (stream.cursor.count('the number of cell types') !== count) stream.cursor.expected(`${count} cell types`, start);
  const numbers = await stream.indices('i32', count, 'CELL_TYPES');
  const odd = numbers.find((type) => type > 255);
  if (odd) refuseAt(stream, start, `expected cell types up to 255, found ${odd}`);
  const types = new Uint8Array(numbers);
  checkCells(stream, array, types, pointCount);
  return packCells(array.connectivity, array.offsets, types);
}

function checkCells(stream: VtkStream, array: CellArray, types: Uint8Array, pointCount: number): void {
  const { offsets, connectivity } = array;
  const refuse = (cell: number, problem: string) => refuseAt(stream, array.at, `in cell ${cell}, expected ${problem}`);
  const checkPoints = (cell: number, start: number, end: number) => {
    for (let at = start; at < end; at++) {
      if (connectivity[at] >= pointCount) refuse(cell, `a point below ${pointCount}, found ${connectivity[at]}`);
    }
  };
  for (let cell = 0; cell < types.length; cell++) {
    const type = types[cell];
    const start = offsets[cell];
    const end = offsets[cell + 1];
    const size = type < SIZES.length ? SIZES[type] : 0;
    if (size && size !== end - start) refuse(cell, `${size} points for type ${type}, found ${end - start}`);
    if (type !== POLYHEDRON) {
      checkPoints(cell, start, end);
      continue;
    }
    // The number of faces, and then each face's size and points.
    let faces = 0;
    let at = start + 1;
    for (; at < end; at += connectivity[at] + 1, faces++) {
      checkPoints(cell, at + 1, Math.min(end, at + 1 + connectivity[at]));
    }
    if (at !== end || faces !== connectivity[start]) refuse(cell, 'the faces of a polyhedron');
  }
}

function refuseAt(stream: VtkStream, at: number, problem: string): never {
  stream.cursor.offset = at;
  stream.values.refuse(problem);
}
