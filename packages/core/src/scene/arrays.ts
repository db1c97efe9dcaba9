// The shape and the contents of an entity's borrowed arrays.

import { type Numbers, reject, show } from '../support/checks.js';
import { refuse } from '../support/errors.js';
import type { ArrayName, EntityState } from './entity-options.js';
import { PRIMITIVE_RULES, partitions, primitiveCountOf } from './primitives.js';
import { hasField } from './style.js';
import { LARGEST_COORDINATE } from './values.js';

/** The most vertices, and the most indices, of one entity. */
const MOST_ELEMENTS = 2 ** 28;

/** The value that stands for full intensity in `colors`. */
export function colorScaleOf(colors: Numbers): number {
  return (colors as Partial<Uint8Array>).BYTES_PER_ELEMENT === 1 ? 255 : 1;
}

/** How many colours or scalars the schema calls for. */
function countColors(state: EntityState): number {
  return state.colorSchema === 'per-primitive' ? primitiveCountOf(state) : state.positions.length / 3;
}

/** The numbers in one item of an array: a vertex, an index or a colour. */
export function strideOf(state: EntityState, array: ArrayName): number {
  if (array === 'indices' || array === 'scalars') return 1;
  if (array === 'textureCoordinates') return 2;
  return array === 'colors' && state.colors && state.colors.length !== 3 * countColors(state) ? 4 : 3;
}

/** Whether an array has an item for each primitive. */
export function isPerPrimitive({ colorSchema }: EntityState, array: ArrayName): boolean {
  return colorSchema === 'per-primitive' && (array === 'colors' || array === 'scalars');
}

/** Refuses arrays whose lengths do not fit together. It reads none of their contents. */
export function checkLengths(state: EntityState, owner: string): void {
  const { primitive, positions, indices, normals, colors, colorSchema, scalars, polygons, texture } = state;
  const wrong = (array: ArrayName, wanted: string) =>
    refuse('wrong-length', `${owner}.${array} has ${state[array]?.length ?? 'no'} numbers; ${wanted}`);
  const vertices = positions.length / 3;
  const elements = indices?.length ?? vertices;
  if (Math.max(vertices, elements) > MOST_ELEMENTS) {
    refuse('limit-exceeded', `${owner} has ${vertices} vertices and joins ${elements}; the limit is ${MOST_ELEMENTS}`);
  }
  if (positions.length % 3) wrong('positions', 'each vertex takes 3');
  const { step } = PRIMITIVE_RULES[primitive];
  if (elements % step) {
    wrong(indices ? 'indices' : 'positions', `"${primitive}" takes a multiple of ${step} vertices, not ${elements}`);
  }
  if (polygons && (primitive !== 'polygon' || partitions.get(polygons)?.elements !== elements)) {
    refuse('mismatch', `${owner}.polygons needs the primitive "polygon", and sizes that add up to ${elements}`);
  }
  if (normals && normals.length !== positions.length) wrong('normals', `${vertices} vertices take ${positions.length}`);
  if (texture && state.textureCoordinates?.length !== 2 * vertices) {
    wrong('textureCoordinates', `a texture on ${vertices} vertices takes ${2 * vertices}`);
  }
  if (colorSchema === 'mono') return;
  const count = countColors(state);
  if (hasField(state)) {
    if (scalars?.length !== count) wrong('scalars', `"${colorSchema}" takes ${count}`);
    if (texture) refuse('mismatch', `${owner} has both a colorMap and a texture; it can have one`);
  } else if (scalars && !colors) {
    refuse('invalid-value', `${owner}.colorMap is missing; scalars need one`);
  } else if (colors?.length !== 3 * count && colors?.length !== 4 * count) {
    wrong('colors', `"${colorSchema}" takes ${3 * count} (RGB) or ${4 * count} (RGBA)`);
  }
}

/** Refuses a bad value among the numbers from `start` up to `end` of one array. */
export function checkValues(state: EntityState, array: ArrayName, owner: string, start = 0, end = Infinity): void {
  const values = state[array];
  if (!values) return;
  const last = Math.min(end, values.length);
  if (array === 'indices') {
    const vertices = state.positions.length / 3;
    for (let i = start; i < last; i++) {
      const index = values[i];
      if (Number.isInteger(index) && index >= 0 && index < vertices) continue;
      refuse('out-of-range', `${owner}.indices[${i}] is ${show(index)}; it must be a whole number below ${vertices}`);
    }
    return;
  }
  const high = array === 'colors' ? colorScaleOf(values) : LARGEST_COORDINATE;
  const low = array === 'colors' ? 0 : -high;
  for (let i = start; i < last; i++) {
    const value = values[i];
    if (typeof value === 'number' && ((value >= low && value <= high) || array === 'scalars')) continue;
    reject(value, `${owner}.${array}[${i}]`, `a number from ${low} to ${high}`);
  }
}

/**
 * Like {@link checkValues}, for an array that was checked whole when another entity took it. Reading only the vertices
 * in use keeps the cost of many small entities over one large array linear.
 */
export function checkUsedValues(state: EntityState, array: ArrayName, owner: string): void {
  const { indices, positions } = state;
  const stride = strideOf(state, array);
  const perVertex = !isPerPrimitive(state, array) && 3 * (state[array]?.length ?? 0) === stride * positions.length;
  if (indices && perVertex && 3 * indices.length < positions.length) {
    for (const index of indices) checkValues(state, array, owner, stride * index, stride * (index + 1));
  } else {
    checkValues(state, array, owner);
  }
}
