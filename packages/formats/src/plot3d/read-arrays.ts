import { nodeCount, type Reals } from '@triptych/datasets/internal';
import { allocate } from '../input/allocate.js';
import type { Job } from '../input/job.js';
import { type BlockPlan, kindOf, type Plan, placeOf, runLength } from './plan.js';

const NUMBERS_PER_PIECE = 1 << 14;

/** Where one variable goes: to `values[first]`, and then to every `stride`th place. */
export interface Target {
  readonly values: Reals | Int32Array;
  readonly first: number;
  readonly stride: number;
}

/** Room for `length` reals, in the file's precision. */
export function realsFor({ store }: Plan, length: number): Reals {
  return store.width.real === 4 ? allocate(Float32Array, length) : allocate(Float64Array, length);
}

/** Makes a function that reads a block's arrays, in the file's order, each straight into its target. */
export function arrayReader(plan: Plan, planes: boolean, job: Job) {
  const { store } = plan;
  const buffer = new Float64Array(NUMBERS_PER_PIECE);
  let unreported = 0;
  return async (block: BlockPlan, targets: readonly Target[]): Promise<void> => {
    const run = runLength(block.size, planes);
    for (let runStart = 0; runStart < nodeCount(block.size); runStart += run) {
      for (const [variable, target] of targets.entries()) {
        for (let node = runStart; node < runStart + run; node += buffer.length) {
          const piece = buffer.subarray(0, runStart + run - node);
          const at = placeOf(plan, block, planes, variable, node);
          store.copy(kindOf(block, variable), at, piece);
          scatter(piece, target, node);
          unreported += piece.length;
          if (unreported < NUMBERS_PER_PIECE) continue;
          unreported = 0;
          await job(at / store.length);
        }
      }
    }
  };
}

function scatter(piece: Float64Array, { values, first, stride }: Target, node: number): void {
  for (let n = 0, at = first + node * stride; n < piece.length; n++, at += stride) values[at] = piece[n];
}
