import { CellCursor } from '../../cells/cursor.js';
import type { Source } from '../../dataset/dataset.js';
import { BUNDLE_SIZE } from '../../search/bundles.js';
import type { CellIndex } from '../../search/cell-index.js';
import { GrowingList } from '../../support/growing-list.js';
import { inBatches, stage, type Work } from '../../support/work.js';
import type { Piece } from '../piece.js';
import { type Cutter, SolidCutter, SurfaceCutter } from './cutters.js';
import type { Level } from './level.js';

/** What a level cuts from a source's solids, and from its surface cells. */
export interface Cut {
  readonly faces: Piece;
  readonly lines: Piece;
}

/**
 * Cuts the cells that have corners on both sides of a level, and none whose height is not finite. A face that lies in
 * the level is made once, by the cell below it. Without an index, every cell is looked at.
 */
export function* cut(source: Source, level: Level, index: CellIndex | null): Work<Cut> {
  const cursor = new CellCursor(source);
  const crossed = new CrossedCells(cursor, level);
  if (index) {
    const mayCross = yield* stage(level.sieve(index), 0, 0.3);
    const sift = inBatches(index.bundles.count, (first, end) => crossed.tryBundles(index, mayCross, first, end), 2048);
    yield* stage(sift, 0.3, 0.5);
  } else {
    yield* stage(
      inBatches(cursor.count, (first, end) => crossed.tryCells(first, end)),
      0,
      0.5,
    );
  }
  const [solids, surfaces] = [crossed.solids.finish(), crossed.surfaces.finish()];
  const middle = 0.5 + (0.5 * solids.length) / (solids.length + surfaces.length || 1);
  return {
    faces: yield* stage(cutEach(new SolidCutter(cursor, level, solids), solids), 0.5, middle),
    lines: yield* stage(cutEach(new SurfaceCutter(cursor, level, surfaces), surfaces), middle, 1),
  };
}

function* cutEach(cutter: Cutter, cells: Uint32Array): Work<Piece> {
  yield* inBatches(cells.length, (first, end) => {
    for (let at = first; at < end; at++) cutter.cut(cells[at]);
  });
  return cutter.finish();
}

class CrossedCells {
  readonly solids = new GrowingList();
  readonly surfaces = new GrowingList();
  readonly #cursor: CellCursor;
  readonly #level: Level;
  readonly #members = new Uint32Array(BUNDLE_SIZE);

  constructor(cursor: CellCursor, level: Level) {
    this.#cursor = cursor;
    this.#level = level;
  }

  tryCells(first: number, end: number): void {
    for (let cell = first; cell < end; cell++) this.#try(cell);
  }

  tryBundles({ bundles }: CellIndex, mayCross: (bundle: number) => boolean, first: number, end: number): void {
    for (let bundle = first; bundle < end; bundle++) {
      if (!mayCross(bundle)) continue;
      const count = bundles.cellsOf(bundle, this.#members);
      for (let at = 0; at < count; at++) this.#try(this.#members[at]);
    }
  }

  #try(cell: number): void {
    const { kind } = this.#cursor.moveTo(cell);
    const { points, size } = this.#cursor;
    let below = 0;
    let sum = 0;
    for (let corner = 0; corner < size; corner++) {
      const height = this.#level.heightOf(points[corner]);
      below += Number(height < 0);
      sum += height;
    }
    if (below === 0 || below === size || !Number.isFinite(sum)) return;
    if (kind === 'solid') this.solids.push(cell);
    else if (kind === 'polygon' || kind === 'strip') this.surfaces.push(cell);
  }
}
