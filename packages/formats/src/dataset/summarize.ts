import { checkDataset } from './check-dataset.js';
import { type Dataset, type GridSize, nodeCount, spannedAxes } from './dataset.js';

/** The counts and extent of a dataset. Blanked nodes and cells are included. */
export interface Summary {
  points: number;
  /** Hexahedra of volumes, quads of surfaces and segments of lines. */
  cells: number;
  /** The triangles that the surface cells make: two for each quad, and none for a volume. */
  triangles: number;
  blocks: GridSize[];
  /** x0, y0, z0, x1, y1, z1. */
  bounds: number[];
  /** The values that the dataset holds beside its geometry. A grid file has none. */
  fields: { name: string; range: [number, number] }[];
}

/** Counts and measures a dataset. */
export function summarize(dataset: Dataset): Summary {
  checkDataset(dataset);
  const bounds = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
  const summary: Summary = { points: 0, cells: 0, triangles: 0, blocks: [], bounds, fields: [] };
  for (const { size, positions } of dataset.blocks) {
    const axes = spannedAxes(size);
    const cells = axes.length ? axes.reduce((product, axis) => product * (size[axis] - 1), 1) : 0;
    summary.points += nodeCount(size);
    summary.cells += cells;
    if (axes.length === 2) summary.triangles += 2 * cells;
    summary.blocks.push([...size]);
    widen(bounds, positions);
  }
  return summary;
}

function widen(bounds: number[], positions: Float64Array): void {
  for (let at = 0; at < positions.length; at += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const value = positions[at + axis];
      if (value < bounds[axis]) bounds[axis] = value;
      if (value > bounds[axis + 3]) bounds[axis + 3] = value;
    }
  }
}
