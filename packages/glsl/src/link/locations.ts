import { sizeOf } from '../semantics/parts.js';
import type { Variable } from '../semantics/program.js';
import { quote, refuseLink } from '../source/faults.js';

/** An attribute or a colour output, with the first of the locations that it takes. */
export interface Located {
  readonly variable: Variable;
  readonly location: number;
}

/**
 * Gives each variable its locations: those of its `layout`, or else those that `bound` has for its name, or else the
 * first that are free and not `taken`.
 */
export function assignLocations(
  variables: readonly Variable[],
  bound: ReadonlyMap<string, number>,
  limit: number,
  taken: readonly number[] = [],
): Located[] {
  const used = new Set(taken);
  const wishOf = (variable: Variable) => variable.location ?? bound.get(variable.name);
  const placed = new Map<Variable, number>();
  for (const variable of variables.toSorted((a, b) => +(wishOf(a) === undefined) - +(wishOf(b) === undefined))) {
    const length = sizeOf(variable.type, () => 1);
    const run = (first: number) => Array.from({ length }, (_, i) => first + i);
    let location = wishOf(variable) ?? 0;
    while (wishOf(variable) === undefined && location < limit && run(location).some((each) => used.has(each)))
      location++;
    if (location + length > limit) refuseLink(`${quote(variable.name)} does not fit within the ${limit} locations`);
    const mayAlias = variable.storage === 'in';
    if (!mayAlias && run(location).some((each) => used.has(each)))
      refuseLink(`${quote(variable.name)} shares its location with another output`);
    for (const each of run(location)) used.add(each);
    placed.set(variable, location);
  }
  return variables.map((variable) => ({ variable, location: placed.get(variable) as number }));
}
