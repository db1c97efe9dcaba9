import type { Shader } from '@triptych/core';
import { check, refuse } from '@triptych/core/internal';
import { RANGES } from './semantics/constants.js';
import { eachVector, type Layout, paddedSize } from './semantics/layout.js';
import { checkModule } from './semantics/module.js';
import { componentsOf, type Scalar, scalarOf } from './semantics/types.js';
import { parseModule } from './syntax/module.js';
import { reporting } from './syntax/source.js';

/**
 * A number for a scalar, numbers for a vector or a matrix (by columns, with no padding), a list for an array and an
 * object for a struct. Members and elements that are left out, or undefined, stay as they are.
 *
 * An array of vectors or matrices may also be one typed array with all their numbers.
 */
export type UniformValue =
  | number
  | ArrayLike<number>
  | readonly (UniformValue | undefined)[]
  | { readonly [member: string]: UniformValue | undefined };

/** The contents of one uniform buffer. */
export interface Uniforms {
  /** What to write to the buffer. It starts as zeros, and is the same array after each `set`. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Stores the values at their offsets. If any is refused, none is stored. */
  set(values: UniformValue): void;
}

type Store = (offset: number, scalar: Scalar, value: number) => void;

/** Lays out the `var<uniform>` called `binding`, so that its members can be set by name. */
export function createUniforms(shader: Shader, binding: string): Uniforms {
  if (typeof shader?.wgsl !== 'string') check.reject(shader, 'createUniforms: shader', 'what compileShader returns');
  const { variables } = reporting(shader.label, () => checkModule(parseModule(shader.wgsl)));
  const layout = variables.find(({ name }) => name === binding)?.layout;
  if (!layout) {
    const names = variables.filter((each) => each.layout).map(({ name }) => check.show(name));
    const wanted = `a uniform of shader ${check.show(shader.label)}, which has ${names.join(', ') || 'none'}`;
    return check.reject(binding, 'createUniforms: binding', wanted);
  }
  const bytes = new Uint8Array(paddedSize(layout.size));
  const floats = new Float32Array(bytes.buffer);
  const integers = new Uint32Array(bytes.buffer);
  return {
    bytes,
    set(values) {
      const pending: Parameters<Store>[] = [];
      gather(layout, 0, values, binding, (...store) => pending.push(store));
      for (const [offset, scalar, value] of pending) (scalar === 'f32' ? floats : integers)[offset / 4] = value;
    },
  };
}

function gather(layout: Layout, offset: number, value: unknown, name: string, store: Store): void {
  if (layout.kind === 'members') {
    const checks = layout.members.map((member, i): [string, check.Check] => [
      layout.type.members[i].name,
      (given, path) => gather(member.layout, offset + member.offset, given, path, store),
    ]);
    check.options(Object.fromEntries(checks))(value, name);
  } else if (layout.kind === 'elements' && layout.type.kind === 'array' && !ArrayBuffer.isView(value)) {
    check.listOf(check.anything, layout.count)(value, name);
    for (const [i, each] of (value as unknown[]).entries()) {
      if (each !== undefined) gather(layout.element, offset + i * layout.stride, each, `${name}[${i}]`, store);
    }
  } else {
    gatherNumbers(layout, offset, value, name, store);
  }
}

/** A scalar, a vector, a matrix, or an array of one of these given as a typed array. */
function gatherNumbers(layout: Layout, start: number, value: unknown, name: string, store: Store): void {
  const { type } = layout;
  const count = componentsOf(type);
  const isScalar = type.kind === 'numeric' && count === 1;
  const numbers = isScalar ? [value] : value;
  if (!scalarOf(type)) check.reject(value, name, `an array of objects, for ${type.name}`);
  if (!check.isList(numbers)) check.reject(value, name, `a list of ${count} numbers, for ${type.name}`);
  if (numbers.length !== count)
    refuse('wrong-length', `${name} has ${numbers.length} numbers; ${type.name} has ${count}`);
  let next = 0;
  eachVector(layout, start, ({ scalar, rows }, offset) => {
    const range = RANGES[scalar];
    for (let row = 0; row < rows; row++, next++) {
      const each = numbers[next];
      const fits = range
        ? Number.isInteger(each) && each >= range[0] && each <= range[1]
        : typeof each === 'number' && Number.isFinite(Math.fround(each));
      const wanted = range ? `a whole number from ${range[0]} to ${range[1]}` : 'a number that is finite as an f32';
      if (!fits) check.reject(each, isScalar ? name : `${name}[${next}]`, wanted);
      store(offset + 4 * row, scalar, each);
    }
  });
}
