/** A block whose node (i, j, k) is at `place(i, j, k)`. */
export function makeBlock(size, place, blank?) {
  const positions = [];
  const iblank = [];
  for (let k = 0; k < size[2]; k++) {
    for (let j = 0; j < size[1]; j++) {
      for (let i = 0; i < size[0]; i++) {
        positions.push(...place(i, j, k));
        iblank.push(blank?.(i, j, k));
      }
    }
  }
  return {
    size,
    positions: Float64Array.from(positions),
    fields: [],
    ...(blank && { iblank: Int32Array.from(iblank) }),
  };
}

export const box = (size, blank?) => makeBlock(size, (i, j, k) => [i, 10 + 2 * j, 20 + 3 * k], blank);
