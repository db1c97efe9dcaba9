import type { GridSize, Reals } from '@triptych/datasets/internal';
import { allocate } from '../input/allocate.js';

/** The nodes of an image or a rectilinear grid, which the file does not list. */
export interface LatticeFrame {
  /** The coordinates along each axis. */
  readonly axes: readonly Reals[];
  readonly origin: readonly number[];
  /** A rotation, by rows. */
  readonly direction: readonly number[];
}

/** The frame of a lattice that is neither moved nor turned. */
export const PLAIN_FRAME = { origin: [0, 0, 0], direction: [1, 0, 0, 0, 1, 0, 0, 0, 1] } as const;

/** The coordinates along the axes of an image. */
export function evenAxes(size: GridSize, firstIndex: readonly number[], spacing: readonly number[]): Float64Array[] {
  return size.map((nodes, axis) =>
    allocate(Float64Array, nodes).map((_, at) => (firstIndex[axis] + at) * spacing[axis]),
  );
}

/** The position of every node. `pause` is awaited after each layer. */
export async function latticePositions(frame: LatticeFrame, pause: () => Promise<void>): Promise<Float64Array> {
  const [xs, ys, zs] = frame.axes;
  const { origin, direction } = frame;
  const positions = allocate(Float64Array, 3 * xs.length * ys.length * zs.length);
  let first = 0;
  for (const z of zs) {
    for (const y of ys) {
      for (let row = 0; row < 3; row++) {
        const [along, start] = [
          direction[3 * row],
          origin[row] + direction[3 * row + 1] * y + direction[3 * row + 2] * z,
        ];
        for (let i = 0; i < xs.length; i++) positions[first + 3 * i + row] = start + along * xs[i];
      }
      first += 3 * xs.length;
    }
    await pause();
  }
  return positions;
}
