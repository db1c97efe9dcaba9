// How lines and points are kept clear of the faces that they lie on. A depth bias on the faces works at any slope, but
// lets their hidden sides peep out at silhouettes; so it is spent on edges and hairlines, which would otherwise break
// up, and wider strokes come towards the eye instead. The shader and the picker both take their numbers from here.
import type { Extent } from './extent.js';

/** A stroke comes forward by this many times its radius, which clears a face that slopes by 56 degrees. */
export const CLEARED_SLOPE = 1.5;

/** The step in clip depth by which lines come further forward, and points twice, so that they win ties. */
export const DEPTH_STEP = 5e-7;

/** What a view does for the strokes that it shows. Radii are in `pointSize`'s unit. */
export interface Clearance {
  /** Faces step back by this many pixels' worth of their slope. */
  readonly slopeBias: number;
  /** The radius that this makes room for. */
  readonly clearedRadius: number;
  /** The radius of the widest line or edge, which points must clear too. */
  readonly widestLine: number;
}

/** Chooses the faces' bias. */
export function clearanceOf({ widestLine, thinnestLine, widestEdge }: Extent, pixelRatio: number): Clearance {
  // The slope is taken along x or y, and an edge may cross it on the diagonal.
  const forEdges = Math.ceil(Math.SQRT2 * Math.min(widestEdge * pixelRatio, 2));
  const slopeBias = Math.max(forEdges, +(thinnestLine * pixelRatio < 1));
  return { slopeBias, clearedRadius: slopeBias / Math.SQRT2 / pixelRatio, widestLine };
}
