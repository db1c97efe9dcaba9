import type { Reals } from '../dataset/dataset.js';
import type { GrowingList } from '../support/growing-list.js';
import type { Work } from '../support/work.js';

/** The most cells in a bundle. */
export const BUNDLE_SIZE = 64;

/** Says how far above some surface each point is. */
export interface Heights {
  heightOf(point: number): number;
}

/** The cells of a block or a mesh, in small sets of neighbours. A search tests a bundle before any of its cells. */
export interface Bundles {
  readonly count: number;
  /** Whether the cells were sorted by where they are, as a mesh's are once that pays. */
  readonly sorted: boolean;
  /** Writes the cells of a bundle, and gives their number. */
  cellsOf(bundle: number, cells: Uint32Array): number;
  /**
   * For each bundle, the least of each of the `stride` values at its points, and then the greatest of each. For
   * positions, that is its box. Blanked cells count, and NaN does not.
   */
  extremes(values: Reals, stride: 1 | 3): Work<Float64Array>;
  /** Gives a function that adds to `crossed` a bundle's cells that have points both below a surface and not. */
  sifter(heights: Heights, crossed: GrowingList): (bundle: number) => void;
}
