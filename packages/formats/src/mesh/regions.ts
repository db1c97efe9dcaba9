import { type CellGroup, type Cells, cellStart, cellType, type Mesh } from '@triptych/datasets/internal';
import { allocate } from '../input/allocate.js';
import { packCells } from './cell-list.js';
import { forEachPoint } from './cell-points.js';
import { cellDimensions } from './elements.js';

/** Bounds the search at a point that very many boundary faces start from. */
const MOST_FACES_AT_A_POINT = 4096;

/** The label of a cell that is to be dropped. */
export const DROPPED = 0xffff_ffff;

/**
 * Makes a group of the cells of each label, which is an index in `names`. Cells are put in the order of their labels,
 * and otherwise keep their order. An empty name makes no group.
 */
export function groupByLabel(mesh: Mesh, labels: Uint32Array, names: readonly string[]): Mesh {
  const next = new Uint32Array(names.length + 1);
  let sorted = true;
  for (let cell = 0; cell < labels.length; cell++) {
    if (labels[cell] !== DROPPED) next[labels[cell] + 1]++;
    sorted &&= labels[cell] !== DROPPED && (cell === 0 || labels[cell] >= labels[cell - 1]);
  }
  const groups: CellGroup[] = [];
  for (const [label, name] of names.entries()) {
    if (name && next[label + 1]) groups.push({ name, first: next[label], count: next[label + 1] });
    next[label + 1] += next[label];
  }
  if (sorted) return { ...mesh, groups };

  const order = allocate(Uint32Array, next[names.length]);
  for (let cell = 0; cell < labels.length; cell++) if (labels[cell] !== DROPPED) order[next[labels[cell]]++] = cell;
  const fields = mesh.fields.map((field) => {
    const { location, components, values } = field;
    if (location === 'point') return field;
    const moved = values.slice(0, components * order.length);
    for (let at = 0; at < moved.length; at++) {
      moved[at] = values[components * order[Math.floor(at / components)] + (at % components)];
    }
    return { ...field, values: moved };
  });
  return { ...mesh, cells: pickCells(mesh.cells, order), groups, fields };
}

function pickCells(cells: Cells, order: Uint32Array): Cells {
  const types = allocate(Uint8Array, order.length);
  const offsets = allocate(Uint32Array, order.length + 1);
  for (let at = 0; at < order.length; at++) {
    types[at] = cellType(cells, order[at]);
    offsets[at + 1] = offsets[at] + cellStart(cells, order[at] + 1) - cellStart(cells, order[at]);
  }
  const connectivity = allocate(Uint32Array, offsets[order.length]);
  for (let at = 0; at < order.length; at++) {
    let from = cellStart(cells, order[at]);
    for (let to = offsets[at]; to < offsets[at + 1]; to++) connectivity[to] = cells.connectivity[from++];
  }
  return packCells(connectivity, offsets, types);
}

/**
 * Gives each boundary cell the values that it lacks, from a cell that it bounds. Boundaries cover a volume, so a cell
 * field would otherwise show nowhere.
 */
export function spreadToBoundaries({ cells, fields, positions }: Omit<Mesh, 'name'>): void {
  const cellFields = fields.filter(({ location }) => location === 'cell');
  if (!cellFields.length || typeof cells.types === 'number') return;
  forEachBoundary(cells, positions.length / 3, (boundary, cell) => {
    for (const { components, values } of cellFields) {
      if (!Number.isNaN(values[components * boundary])) continue;
      values.copyWithin(components * boundary, components * cell, components * (cell + 1));
    }
  });
}

/** Visits each cell that has one dimension less than the mesh, with each cell that has all of its points. */
function forEachBoundary(cells: Cells, pointCount: number, visit: (boundary: number, cell: number) => void): void {
  const { count, connectivity } = cells;
  const dimensions = cellDimensions();
  let top = 0;
  for (let cell = 0; cell < count; cell++) top = Math.max(top, dimensions[cellType(cells, cell)]);
  // The boundary cells that start at each point, as linked lists.
  const firstAt = allocate(Int32Array, pointCount).fill(-1);
  const following = allocate(Int32Array, count);
  for (let cell = 0; cell < count; cell++) {
    if (dimensions[cellType(cells, cell)] !== top - 1) continue;
    const point = connectivity[cellStart(cells, cell)];
    following[cell] = firstAt[point];
    firstAt[point] = cell;
  }

  const lastUser = allocate(Int32Array, pointCount).fill(-1);
  let cell = 0;
  const mark = (at: number) => {
    lastUser[connectivity[at]] = cell;
  };
  const search = (at: number) => {
    let boundary = firstAt[connectivity[at]];
    for (let tried = 0; boundary >= 0 && tried < MOST_FACES_AT_A_POINT; tried++, boundary = following[boundary]) {
      let place = cellStart(cells, boundary);
      const end = cellStart(cells, boundary + 1);
      while (place < end && lastUser[connectivity[place]] === cell) place++;
      if (place === end) visit(boundary, cell);
    }
  };
  for (; cell < count; cell++) {
    if (dimensions[cellType(cells, cell)] !== top) continue;
    forEachPoint(cells, cell, mark);
    forEachPoint(cells, cell, search);
  }
}
