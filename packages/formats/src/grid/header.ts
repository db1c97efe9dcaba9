import type { GridSize } from '@triptych/datasets/internal';
import type { NumberList } from '../text/number-list.js';

/** Whether a number can be a count of blocks or of nodes. */
export function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value > 0;
}

/** The size of block `block` (from 0) that stands at `start`, or what is wrong and where. */
export function readSize(
  numbers: NumberList,
  start: number,
  dimensions: number,
  block: number,
): GridSize | { problem: string; at: number; truncated: boolean } {
  const size: [number, number, number] = [1, 1, 1];
  for (let axis = 0; axis < dimensions; axis++) {
    const at = start + axis;
    const truncated = at >= numbers.length;
    if (!truncated) size[axis] = numbers.at(at);
    if (truncated || !isCount(size[axis])) {
      const found = truncated ? 'the end of the file' : size[axis];
      const problem = `expected n${'ijk'[axis]} of block ${block + 1}, a whole number above 0, found ${found}`;
      return { problem, at, truncated };
    }
  }
  return size;
}

/**
 * How much the numbers before `end` look like a header whose sizes start at `start`: 1 if they are written as integers
 * and end a line, and 2 if moreover the first line of sizes holds whole blocks and nothing else.
 */
export function headerEvidence(numbers: NumberList, start: number, end: number, dimensions: number): number {
  if (!numbers.isIntegral(end - 1) || !numbers.endsLine(end - 1)) return 0;
  if (start > 0 && !numbers.endsLine(start - 1)) return 1;
  let last = start;
  while (!numbers.endsLine(last)) last++;
  return (last + 1 - start) % dimensions === 0 ? 2 : 1;
}
