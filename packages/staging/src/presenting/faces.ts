import type { EntityOptions, RenderableEntity } from '@triptych/core';
import type { Finish } from '../review/review.js';

/** Whether an entity is made of faces, rather than lines or points. */
export function hasFaces({ options }: RenderableEntity): boolean {
  return !/^(point|line)/.test(options.primitive);
}

/** The options that draw faces in a style. `edges` is how their edges show over a surface. */
export function styleOptions(style: Finish['style'], edges: EntityOptions['edges']): Partial<EntityOptions> {
  if (style === 'wireframe' || style === 'hidden-line') return { style, edges: null };
  return { style: 'surface', edges: style === 'edges' ? edges : null };
}
