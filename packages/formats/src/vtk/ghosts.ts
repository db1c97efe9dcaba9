import { type Block, CELL, type Cells, cellStart, cellType, type Field, type Mesh } from '@triptych/datasets/internal';
import { allocate } from '../input/allocate.js';
import { packCells } from '../mesh/cell-list.js';
import { forEachPoint } from '../mesh/cell-points.js';

// The bits of vtkGhostType. Older files have vtkGhostLevels, in which any level above 0 is a duplicate.
const DUPLICATE = 1;
const HIDDEN_POINT = 2;
const REFINED_CELL = 8;
const HIDDEN_CELL = 32;

/** Whether an array marks ghosts. Such a one is always read. */
export function isGhostArray(name: string): boolean {
  return name === 'vtkGhostType' || name === 'vtkGhostLevels';
}

/** The ghost bits of each point or cell, if there are any. */
function ghostsOf(fields: readonly Field[], location: Field['location']): Field['values'] | undefined {
  const field = fields.find((each) => isGhostArray(each.name) && each.location === location && each.components === 1);
  return field?.name === 'vtkGhostLevels' ? field.values.map((level) => (level > 0 ? DUPLICATE : 0)) : field?.values;
}

/** 1 for each point or cell that has one of `bits`. Nothing if none has. */
function marked(fields: readonly Field[], location: Field['location'], bits: number): Uint8Array | undefined {
  const ghosts = ghostsOf(fields, location);
  if (!ghosts?.some((each) => each & bits)) return undefined;
  return allocate(Uint8Array, ghosts.length).map((_, at) => (ghosts[at] & bits ? 1 : 0));
}

/** 1 for each point or cell that is only a copy of one in another piece. */
export function duplicatesOf(fields: readonly Field[], location: Field['location']): Uint8Array | undefined {
  return marked(fields, location, DUPLICATE);
}

/** Blanks a block's ghosts. `visible` is a legacy file's BLANKING, in which 0 hides a node. */
export function hideBlockGhosts(block: Block, visible?: Field['values']): Block {
  const { fields } = block;
  const points = visible ? Uint8Array.from(visible, (each) => Number(!each)) : marked(fields, 'point', HIDDEN_POINT);
  const hiddenCells = hiddenCellsOf(fields);
  forgetValues(fields, 'point', points);
  const iblank = points && allocate(Int32Array, points.length).map((_, node) => 1 - points[node]);
  return {
    ...block,
    ...(iblank && { iblank: iblank.map((live, node) => live && (block.iblank?.[node] ?? 1)) }),
    ...(hiddenCells && { hiddenCells: hiddenCells.map((hidden, cell) => hidden | (block.hiddenCells?.[cell] ?? 0)) }),
  };
}

/** Empties the ghost cells of a mesh, and those that touch a hidden point. The others keep their numbers. */
export function hideMeshGhosts(mesh: Mesh): Mesh {
  const { fields, cells } = mesh;
  const points = marked(fields, 'point', HIDDEN_POINT);
  const hidden = hiddenCellsOf(fields) ?? (points && allocate(Uint8Array, cells.count));
  if (!hidden) return mesh;
  forgetValues(fields, 'point', points);
  for (let cell = 0; points && cell < cells.count; cell++) {
    forEachPoint(cells, cell, (at) => {
      hidden[cell] |= points[cells.connectivity[at]];
    });
  }
  return { ...mesh, cells: emptied(cells, hidden) };
}

function hiddenCellsOf(fields: readonly Field[]): Uint8Array | undefined {
  forgetValues(fields, 'cell', marked(fields, 'cell', HIDDEN_CELL));
  return marked(fields, 'cell', DUPLICATE | REFINED_CELL | HIDDEN_CELL);
}

/** What a solver leaves where it hides is arbitrary, and would spoil every range. */
function forgetValues(fields: readonly Field[], location: Field['location'], hidden: Uint8Array | undefined): void {
  for (const field of fields) {
    if (!hidden || field.location !== location || isGhostArray(field.name)) continue;
    const { values, components } = field;
    for (let at = 0; at < values.length; at++) if (hidden[Math.floor(at / components)]) values[at] = Number.NaN;
  }
}

function emptied(cells: Cells, hidden: Uint8Array): Cells {
  const { count, connectivity } = cells;
  const types = allocate(Uint8Array, count).fill(CELL.empty);
  const offsets = allocate(Uint32Array, count + 1);
  let end = 0;
  for (let cell = 0; cell < count; cell++) {
    if (!hidden[cell]) {
      types[cell] = cellType(cells, cell);
      for (let at = cellStart(cells, cell); at < cellStart(cells, cell + 1); at++)
        connectivity[end++] = connectivity[at];
    }
    offsets[cell + 1] = end;
  }
  return packCells(connectivity.slice(0, end), offsets, types);
}
