// How lines and points are kept clear of the faces that they lie on. A depth bias on the faces works at any slope, but
// lets their hidden sides peep out at silhouettes; so it is spent on edges and hairlines, which would otherwise break
// up, and wider strokes come towards the eye instead.
import type { Entity } from './entity-options.js';
import { dimensionOf, strokeOf } from './style.js';

/** Half the widths of what some entities draw, in `pointSize`'s unit. */
export interface Radii {
  /** Of any line, edge or point. */
  readonly widest: number;
  /** Of any line or edge. */
  readonly widestLine: number;
  readonly thinnestLine: number;
  readonly widestEdge: number;
}

/** What a view does about them. */
export interface Clearance extends Radii {
  /** Faces step back by this many pixels' worth of their slope. */
  readonly slopeBias: number;
}

/** Measures the visible ones among `entities`. */
export function radiiOf(entities: readonly Entity[]): Radii {
  let [widestPoint, widestLine, thinnestLine, widestEdge] = [0, 0, Infinity, 0];
  for (const { placed } of entities) {
    if (!placed.visible) continue;
    const [dimension, radius] = [dimensionOf(placed), strokeOf(placed) / 2];
    if (dimension > 1) widestEdge = Math.max(widestEdge, radius);
    else if (!dimension) widestPoint = Math.max(widestPoint, radius);
    else {
      widestLine = Math.max(widestLine, radius);
      thinnestLine = Math.min(thinnestLine, radius);
    }
  }
  widestLine = Math.max(widestLine, widestEdge);
  return { widest: Math.max(widestPoint, widestLine), widestLine, thinnestLine, widestEdge };
}

/** Chooses the faces' bias. */
export function clearanceOf(radii: Radii, pixelRatio: number): Clearance {
  // The slope is taken along x or y, and an edge may cross it on the diagonal.
  const forEdges = Math.ceil(Math.SQRT2 * Math.min(radii.widestEdge * pixelRatio, 2));
  return { ...radii, slopeBias: Math.max(forEdges, +(radii.thinnestLine * pixelRatio < 1)) };
}
