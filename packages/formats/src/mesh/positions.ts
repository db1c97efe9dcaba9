import type { Reals } from '@triptych/datasets/internal';
import { firstNotFinite } from './arrays.js';
import { checkPointCount } from './mesh-dataset.js';
import { floatsFor, type NumberType, TYPE_BYTES, type Values } from './values.js';

/** Reads x, y and z of `count` points. */
export async function readPositions(values: Values, count: number, type: NumberType): Promise<Reals> {
  values.require(3 * count, 3 * count * TYPE_BYTES[type], `${count} points`);
  checkPointCount(values.cursor, count);
  const start = values.cursor.offset;
  const positions = await values.array<Reals>(floatsFor(type), 3 * count, type, `${count} points`);
  const bad = firstNotFinite(positions);
  if (bad < 0) return positions;
  values.cursor.offset = start;
  for (let at = 0; at <= bad; at++) values.next(type);
  values.refuse(`expected a finite coordinate, found ${positions[bad]}`);
}
