import { allocate } from '../input/allocate.js';
import { largest } from '../mesh/arrays.js';

/** Finds the place of a node or an element by its tag. Tags are mostly 1, 2, 3 and so on, but may be anything. */
export function indexByTag(tags: Float64Array): (tag: number) => number {
  const highest = largest(tags);
  if (highest < 4 * tags.length + 1024 && tags.every((tag) => tag >= 0)) {
    const places = allocate(Int32Array, Math.max(0, Math.floor(highest) + 1)).fill(-1);
    for (let at = 0; at < tags.length; at++) places[tags[at]] = at;
    return (tag) => places[tag] ?? -1;
  }
  const sorted = tags.toSorted();
  const rankOf = (tag: number) => {
    let low = 0;
    for (let high = sorted.length - 1; low < high; ) {
      const middle = (low + high) >>> 1;
      if (sorted[middle] < tag) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const places = allocate(Int32Array, tags.length);
  for (let at = 0; at < tags.length; at++) places[rankOf(tags[at])] = at;
  return (tag) => {
    const rank = rankOf(tag);
    return sorted[rank] === tag ? places[rank] : -1;
  };
}
