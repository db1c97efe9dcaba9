// What a plan needs to know about the contents of arrays. It is kept up to date at the cost of each edit.
import { colorScaleOf, isPerPrimitive, strideOf } from '../../scene/arrays.js';
import type { Edit } from '../../scene/changes.js';
import { texelsOf } from '../../scene/color-source.js';
import type { EntityState } from '../../scene/entity-options.js';
import { hasField } from '../../scene/style.js';
import type { Numbers } from '../../support/checks.js';

/** What was found in an entity's arrays and its colour source. */
export interface Findings {
  readonly hasNaN: boolean;
  readonly hasAlpha: boolean;
  readonly translucentSource: boolean;
}

/** The findings of an entity of one colour. */
export const NO_FINDINGS: Findings = { hasNaN: false, hasAlpha: false, translucentSource: false };

/** Looks for a NaN among an entity's scalars or, if it has no field, for a translucent one among its colours. */
export class Finder {
  /** The array that was searched whole, and an item that was found in it, or -1. */
  #searched: Numbers | null = null;
  #found = -1;

  /** To be called with each edit, and with none when an array is swapped, after which it could be edited unheard. */
  hear(state: EntityState, edit?: Edit): void {
    if (edit && state[edit.array] !== this.#searched) return;
    if (!edit || edit.array !== arrayNameOf(state)) this.#searched = null;
    else if (this.#found < 0) this.#found = search(state, edit.first, edit.first + edit.count);
  }

  findingsOf(state: EntityState): Findings {
    const field = hasField(state);
    const source = field ? state.colorMap : state.texture;
    const searches = field
      ? state.colorSchema === 'per-vertex'
      : state.colorSchema !== 'mono' && strideOf(state, 'colors') === 4;
    if (!searches) this.#searched = null;
    if (!searches && !source) return NO_FINDINGS;
    const found = searches && this.#finds(state);
    return {
      hasNaN: found && field,
      hasAlpha: found && !field,
      translucentSource: !!source && texelsOf(source).translucent,
    };
  }

  #finds(state: EntityState): boolean {
    const name = arrayNameOf(state);
    const { indices, [name]: values } = state;
    const items = (values as Numbers).length / strideOf(state, name);
    // Many small entities may share one large array.
    if (indices && indices.length < items && !isPerPrimitive(state, name)) {
      this.#searched = null;
      for (const vertex of indices) if (search(state, vertex, vertex + 1) >= 0) return true;
      return false;
    }
    const holds = this.#found < 0 || (this.#found < items && search(state, this.#found, this.#found + 1) >= 0);
    if (this.#searched !== values || !holds) this.#found = search(state, 0, items);
    this.#searched = values;
    return this.#found >= 0;
  }
}

function arrayNameOf(state: EntityState): 'scalars' | 'colors' {
  return hasField(state) ? 'scalars' : 'colors';
}

/** The first such item from `start` up to `end`, or -1. */
function search(state: EntityState, start: number, end: number): number {
  const name = arrayNameOf(state);
  const values = state[name] as Numbers;
  const opaque = (254.5 / 255) * colorScaleOf(values);
  for (let item = start; item < end; item++) {
    if (name === 'scalars' ? Number.isNaN(values[item]) : values[4 * item + 3] < opaque) return item;
  }
  return -1;
}
