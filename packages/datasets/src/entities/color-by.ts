import { ColorMap, type RenderableEntity } from '@triptych/core';
import { check, refuse } from '@triptych/core/internal';
import { checkDataset } from '../dataset/check-dataset.js';
import type { Dataset, Field } from '../dataset/dataset.js';
import { hasBlanking, liveCells } from './geometry/block-cells.js';
import { interpolate } from './geometry/piece.js';
import { origins } from './part.js';

/** A field's name, or its name with more to say. */
export type FieldChoice =
  | string
  | {
      name: string;
      /** Counts from 0. Default: a vector's magnitude. */
      component?: number;
      /** Tells a point field from a cell field of the same name. Default: the first with the name. */
      location?: Field['location'];
    };

type Choice = Exclude<FieldChoice, string>;

/** The one number for each point or cell that was last taken from a field, so that its entities share one array. */
const taken = new WeakMap<Field, { component: number | undefined; scalars: Float64Array }>();

/**
 * Colours an entity of a dataset by a field, or with null gives it back its own colours. Its geometry stays as it is.
 * Returns whether it now shows the field: one whose block or mesh lacks the field takes its own colours.
 */
export function colorBy(entity: RenderableEntity, field: FieldChoice | null, colorMap?: ColorMap): boolean {
  const { owner, piece } =
    origins.get(entity) ?? check.reject(entity, 'the entity to colour', 'one made from a dataset, as by toEntities');
  const choice = field === null ? null : settle(field);
  if (choice) check.instanceOf(ColorMap, 'a ColorMap')(colorMap, 'colorMap');
  const found = choice && find(owner.source.fields, choice);
  if (!found || (found.location === 'cell' && !piece.cells.length)) {
    const own = 'colors' in owner.source && owner.source.colors ? 'per-vertex' : 'per-primitive';
    entity.update({ scalars: null, colorMap: null, colorSchema: entity.options.colors ? own : 'mono' });
    return false;
  }
  const values = scalarsOf(found, choice.component);
  const perCell = found.location === 'cell';
  let scalars = values;
  if (perCell) scalars = new Float64Array(piece.cells.length).map((_, at) => values[piece.cells[at]]);
  else if (piece.blend) scalars = interpolate(piece.blend, values, 1);
  entity.update({
    // Giving an array again would upload it again.
    scalars: scalars === entity.options.scalars ? undefined : scalars,
    colorMap,
    colorSchema: perCell ? 'per-primitive' : 'per-vertex',
  });
  return true;
}

/** The least and the greatest finite value of a field, leaving out blanked nodes and cells. Null if it has none. */
export function fieldRange(dataset: Dataset, field: FieldChoice): [number, number] | null {
  checkDataset(dataset);
  const choice = settle(field);
  const sources = [...dataset.blocks, ...dataset.meshes];
  if (!sources.some(({ fields }) => find(fields, choice))) {
    const names = new Set(sources.flatMap(({ fields }) => fields.map(({ name }) => check.show(name))));
    refuse(
      'invalid-value',
      `the dataset has no field ${check.show(choice.name)}; it has ${[...names].join(', ') || 'none'}`,
    );
  }
  let [low, high] = [Infinity, -Infinity];
  for (const source of sources) {
    const found = find(source.fields, choice);
    if (!found) continue;
    const values = scalarsOf(found, choice.component);
    const live =
      'cells' in source
        ? undefined
        : found.location === 'point'
          ? source.iblank
          : hasBlanking(source)
            ? liveCells(source)
            : undefined;
    for (let at = 0; at < values.length; at++) {
      if (!Number.isFinite(values[at]) || live?.[at] === 0) continue;
      low = Math.min(low, values[at]);
      high = Math.max(high, values[at]);
    }
  }
  return low <= high ? [low, high] : null;
}

function settle(field: FieldChoice): Choice {
  if (typeof field === 'string') return { name: field };
  if (typeof field !== 'object') check.reject(field, 'field', 'a name, or { name, component, location }');
  const checks = { name: check.text, component: check.whole, location: check.oneOf(['point', 'cell']) };
  check.options<Choice>(checks, ['name'])(field, 'field');
  return field;
}

function find(fields: readonly Field[], { name, location }: Choice): Field | undefined {
  return fields.find((field) => field.name === name && field.location === (location ?? field.location));
}

function scalarsOf(field: Field, component: number | undefined): Field['values'] {
  const { name, values, components } = field;
  if (component !== undefined && component >= components) {
    refuse('out-of-range', `field.component is ${component}; ${check.show(name)} has ${components}, counted from 0`);
  }
  if (components === 1) return values;
  const last = taken.get(field);
  if (last && last.component === component) return last.scalars;
  const scalars = new Float64Array(values.length / components).map((_, item) => {
    if (component !== undefined) return values[components * item + component];
    let squared = 0;
    for (let part = 0; part < components; part++) squared += values[components * item + part] ** 2;
    return Math.sqrt(squared);
  });
  taken.set(field, { component, scalars });
  return scalars;
}
