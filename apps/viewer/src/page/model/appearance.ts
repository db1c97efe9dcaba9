// What datasets and scene files have in common: how the display's choices become options.
import type { Bounds, EntityOptions, RenderableEntity } from '@triptych/core';
import type { DisplayChoices } from '../state/state.js';

/** Where a section cuts. */
export interface Section {
  /** The coordinate along its axis. */
  readonly at: number;
  /** As a scene's `clipPlanes` takes it. */
  readonly plane: readonly [number, number, number, number];
}

/** The section that `display` asks for, through a model of these bounds. */
export function sectionOf(
  display: Pick<DisplayChoices, 'section' | 'depth' | 'flipped'>,
  bounds: Bounds | null,
): Section | null {
  const axis = 'xyz'.indexOf(display.section);
  if (axis < 0 || !bounds) return null;
  const at = bounds[axis] + display.depth * (bounds[axis + 3] - bounds[axis]);
  // The home view is from low x, low y and high z, so it looks into the cut.
  const sign = (axis === 2) === display.flipped ? 1 : -1;
  const [a, b, c] = [0, 1, 2].map((each) => (each === axis ? sign : 0));
  return { at, plane: [a, b, c, -sign * at] };
}

/** Whether an entity is made of faces, rather than lines or points. */
export function hasFaces({ options }: RenderableEntity): boolean {
  return !/^(point|line)/.test(options.primitive);
}

/** The options that draw faces in a style. `edges` is how their edges show over a surface. */
export function styleOptions(style: DisplayChoices['style'], edges: EntityOptions['edges']): Partial<EntityOptions> {
  if (style === 'wireframe' || style === 'hidden-line') return { style, edges: null };
  return { style: 'surface', edges: style === 'surface' ? null : edges };
}

/** Updates only the options that differ, so that moving one slider does not touch every entity. */
export function restyle(entity: RenderableEntity, options: Partial<EntityOptions>): void {
  const differs = ([name, value]: [string, unknown]) => {
    const present = entity.options[name as keyof EntityOptions];
    const isPlain = value?.constructor === Object || Array.isArray(value);
    return isPlain ? JSON.stringify(value) !== JSON.stringify(present) : value !== present;
  };
  const changes = Object.entries(options).filter(differs);
  if (changes.length) entity.update(Object.fromEntries(changes));
}
