/** Random choices that follow from a seed, so that a run can be repeated. */
export function dice(seed) {
  let state = Math.imul(seed, 0x9e3779b1) >>> 0;
  const next = () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return (Math.imul(state ^ (state >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(next() * count);
  return {
    below,
    of: (...items) => items[below(items.length)],
    oneIn: (count) => below(count) === 0,
    numbers: (length) => Array.from({ length }, next),
  };
}
