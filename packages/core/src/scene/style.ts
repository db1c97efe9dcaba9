// What follows from an entity's options about its look, for drawing and picking alike.
import type { EntityState } from './entity-options.js';
import { PRIMITIVE_RULES } from './primitives.js';

/** 0 for points, 1 for lines and 2 for faces. */
export function dimensionOf({ primitive }: EntityState): number {
  return Math.min(PRIMITIVE_RULES[primitive].corners || 3, 3) - 1;
}

/** The size of an entity's points, or the width of its lines or edges; 0 for faces without edges. */
export function strokeOf(state: EntityState): number {
  const { pointSize, lineWidth, edges, style } = state;
  const dimension = dimensionOf(state);
  if (dimension < 2) return dimension ? lineWidth : pointSize;
  return edges?.width ?? (style === 'surface' ? +!!edges : lineWidth);
}

/** The depth offset that stands for `onTop`. Such an entity keeps its depths, in the nearest 1,024th of the range. */
export const ON_TOP = 1e9;

/** How many pixels' worth of distance an entity is drawn nearer by. */
export function offsetOf({ onTop, depthOffset }: EntityState): number {
  return onTop ? ON_TOP : depthOffset;
}

/** Whether the entity takes its colours from scalars. */
export function hasField({ colorSchema, scalars, colorMap }: EntityState): boolean {
  return colorSchema !== 'mono' && !!scalars && !!colorMap;
}
