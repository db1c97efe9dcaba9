// Tecplot's variables are plain columns. Only their names say which are coordinates, and which make a vector.
import type { Field } from '@triptych/datasets/internal';
import { allocate } from '../input/allocate.js';
import { scatter } from '../input/binary-numbers.js';

const AXES = ['x', 'y', 'z'];

/** A unit or a scale after a name: `X [m]`, `x/c`, `Y(mm)`. */
const UNIT = /\s*[/([,].*$/;

/** The variable along x, y and z, or -1 where none is named so. */
export function namedAxes(names: readonly string[]): number[] {
  return AXES.map((axis, index) => {
    const loose = new RegExp(
      `^((coord(inate)?s?|pos(ition)?|points?|node)[-_ :]?(${axis}|${index})|${axis}([-_ ]?(coord\\w*|pos\\w*)|_?m{1,2}|[cpn*])?)$`,
      'i',
    );
    const exact = names.findIndex((name) => name.toLowerCase() === axis);
    return exact >= 0 ? exact : names.findIndex((name) => loose.test(name.replace(UNIT, '')));
  });
}

/** The vector that a name is a component of, and which one: `U`, `Momentum_y`, `VelocityZ`, `X Velocity`. */
function componentOf(name: string): [vector: string, axis: number] | undefined {
  const bare = name.replace(UNIT, '');
  if (/^[uvw]$/i.test(bare)) return ['Velocity', 'uvw'.indexOf(bare.toLowerCase())];
  const [, before, after] = /^(.*[a-z])[-_ ]?([XYZ])$/.exec(bare) ?? /^(.+)[-_ ]([xyzXYZ])$/.exec(bare) ?? [];
  const [, axis = after, vector = before] = /^([xyz])[-_ ](.+)$/i.exec(bare) ?? [];
  return vector ? [vector, AXES.indexOf(axis.toLowerCase())] : undefined;
}

/** A vector for each set of fields whose names make one. In a plane, two components are enough. */
export function vectorsOf(fields: readonly Field[], dimensions: number): Field[] {
  const sets = new Map<string, (Field | undefined)[]>();
  for (const field of fields) {
    const [vector, axis] = componentOf(field.name) ?? [];
    if (vector === undefined || axis === undefined) continue;
    const parts = sets.get(vector) ?? [undefined, undefined, undefined];
    parts[axis] ??= field;
    sets.set(vector, parts);
  }
  return [...sets].flatMap(([name, parts]) => {
    const present = parts.filter((part) => part !== undefined);
    const [{ location, values: first }] = present;
    if (present.length < dimensions || present.some((part) => part.location !== location)) return [];
    const values = allocate(Float64Array, 3 * first.length);
    for (const [axis, part] of parts.entries()) if (part) scatter(part.values, values, axis, 3);
    return {
      name: fields.some((field) => field.name === name) ? `${name} (vector)` : name,
      location,
      components: 3,
      values,
    };
  });
}
