import type { Foundation } from '../foundation.js';
import { failEnum, type Source, type Suffix } from './arguments.js';

/** One call for each suffix: `forms('glRotate', ['f', 'd'], make)` gives glRotatef and glRotated. */
export function forms<const Name extends string, const S extends Suffix, Call, const End extends string = ''>(
  name: Name,
  suffixes: readonly S[],
  make: (suffix: S) => Call,
  end?: End,
): Record<`${Name}${S}${End}`, Call> {
  const entries = suffixes.map((suffix) => [name + suffix + (end ?? ''), make(suffix)]);
  return Object.fromEntries(entries);
}

/**
 * The f, i, fv and iv forms of a call that sets a named parameter. The parameters in `vectors` have several numbers, so
 * that only the last two forms take them.
 */
export function parameterForms<const Name extends string>(
  context: Foundation,
  name: Name,
  vectors: readonly number[],
  set: (suffix: Suffix, parameter: number, source: Source) => void,
) {
  return {
    ...forms(name, ['f', 'i'], (suffix) => (parameter: number, value: number): void => {
      if (isScalar(context, parameter, vectors)) set(suffix, parameter, value);
    }),
    ...forms(name, ['f', 'i'], (suffix) => (parameter: number, source: Source) => set(suffix, parameter, source), 'v'),
  };
}

/** As {@link parameterForms}, for a call that first names a light or a face. */
export function targetedForms<const Name extends string>(
  context: Foundation,
  name: Name,
  vectors: readonly number[],
  set: (suffix: Suffix, target: number, parameter: number, source: Source) => void,
) {
  const pointed = (suffix: Suffix) => (target: number, parameter: number, source: Source) =>
    set(suffix, target, parameter, source);
  return {
    ...forms(name, ['f', 'i'], (suffix) => (target: number, parameter: number, value: number): void => {
      if (isScalar(context, parameter, vectors)) set(suffix, target, parameter, value);
    }),
    ...forms(name, ['f', 'i'], pointed, 'v'),
  };
}

function isScalar(context: Foundation, parameter: number, vectors: readonly number[]): boolean {
  if (vectors.includes(parameter)) failEnum(context, parameter, 'parameter of one number; use the v form');
  return !vectors.includes(parameter);
}
