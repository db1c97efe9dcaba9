// What a plan needs to know about the contents of arrays. It is kept up to date at the cost of each edit.
import { colorScaleOf, isPerPrimitive, strideOf } from '../../scene/arrays.js';
import type { Edit } from '../../scene/changes.js';
import type { EntityState } from '../../scene/entity-options.js';
import { hasField } from '../../scene/style.js';
import type { Numbers } from '../../support/checks.js';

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

  /** Whether the entity draws with such a value. */
  finds(state: EntityState): boolean {
    const name = arrayNameOf(state);
    const stride = strideOf(state, name);
    const { indices, colorSchema, [name]: values } = state;
    const searched = this.#searched;
    this.#searched = null;
    if (!values || (name === 'scalars' ? colorSchema !== 'per-vertex' : colorSchema === 'mono' || stride < 4))
      return false;
    const items = values.length / stride;
    // Many small entities may share one large array.
    if (indices && indices.length < items && !isPerPrimitive(state, name)) {
      for (const vertex of indices) if (search(state, vertex, vertex + 1) >= 0) return true;
      return false;
    }
    const holds = this.#found < 0 || (this.#found < items && search(state, this.#found, this.#found + 1) >= 0);
    if (searched !== values || !holds) this.#found = search(state, 0, items);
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
