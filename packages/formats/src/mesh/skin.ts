import { type Cells, cellStart, cellType } from '@triptych/datasets/internal';
import { CellList, POLYGON } from './cell-list.js';
import { cellDimensions, sidesOfTypes } from './elements.js';

/** The outer sides, of the cells that have `dimension`, whose corners are all `listed`. */
export function facesAmong(cells: Cells, listed: Uint8Array, dimension: number): Cells {
  const [dimensions, sides] = [cellDimensions(), sidesOfTypes()];
  const outer = new Map<string, number[]>();
  for (let cell = 0; cell < cells.count; cell++) {
    const type = cellType(cells, cell);
    const start = cellStart(cells, cell);
    if (dimensions[type] !== dimension) continue;
    for (const corners of sides[type] ?? []) {
      if (!corners.every((corner) => listed[cells.connectivity[start + corner]])) continue;
      const points = corners.map((corner) => cells.connectivity[start + corner]);
      const key = points.toSorted().join();
      if (!outer.delete(key)) outer.set(key, points);
    }
  }
  const list = new CellList();
  for (const points of outer.values()) {
    list.points.pushAll(points, 0, points.length);
    list.close(POLYGON);
  }
  return list.take();
}
