// From edited items of an array to the GPU vertices that must be written again.
import type { Mesh } from '../plan/mesh.js';
import type { ItemSet } from './item-set.js';

/** Vertices this close are uploaded together: one larger write is cheaper than two calls. */
const GAP = 64;

/** A mesh has fewer GPU vertices than this. */
const PLACES = 2 ** 16;

/** For a mesh's items: the least and the greatest, and each times `PLACES` plus its GPU vertex, in rising order. */
const inverses = /* @__PURE__ */ new WeakMap<Uint32Array, { lowest: number; highest: number; sorted?: Float64Array }>();

/** The GPU vertices whose items are among those edited, in rising order. The first call for a mesh sorts its items. */
function placesOf(items: Uint32Array, { ranges }: ItemSet): Uint16Array {
  const inverse = inverses.get(items) ?? {
    lowest: items.reduce((a, b) => Math.min(a, b)),
    highest: items.reduce((a, b) => Math.max(a, b)),
  };
  inverses.set(items, inverse);
  const places = [];
  for (const [start, end] of ranges) {
    if (end <= inverse.lowest || start > inverse.highest) continue;
    inverse.sorted ??= new Float64Array(items.length).map((_, i) => items[i] * PLACES + i).sort();
    const { sorted } = inverse;
    let low = 0;
    for (let high = sorted.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (sorted[middle] < start * PLACES) low = middle + 1;
      else high = middle;
    }
    for (; sorted[low] < end * PLACES; low++) places.push(sorted[low] % PLACES);
  }
  return Uint16Array.from(places).sort();
}

/**
 * The runs of GPU vertices that depend on edited items. `items` is the mesh's vertices or its primitives. A primitive's
 * corners depend on each other, so a run holds whole primitives.
 */
export function runsOf({ primitives }: Mesh, items: Uint32Array, edited: ItemSet): [from: number, to: number][] {
  const runs: [number, number][] = [];
  for (const place of placesOf(items, edited)) {
    const last = runs.at(-1);
    if (last && place < last[1]) continue;
    let [from, to] = [place, place + 1];
    while (primitives.length && primitives[from - 1] === primitives[place]) from--;
    while (primitives.length && primitives[to] === primitives[place]) to++;
    if (last && from - last[1] <= GAP) last[1] = to;
    else runs.push([from, to]);
  }
  return runs;
}
