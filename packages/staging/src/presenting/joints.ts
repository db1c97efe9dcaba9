// The faces that only join blocks, which hiding a block lays bare.
import type { RenderableEntity } from '@triptych/core';
import { type Block, type Dataset, toSheet } from '@triptych/datasets';
import { isVolume } from '../cases/sources.js';
import { paced, runsOf } from './pace.js';
import { partOf } from './parts.js';

const SIDES = (['i', 'j', 'k'] as const).flatMap((axis, along) =>
  [false, true].map((isLast) => ({ axis, along, isLast, face: axis + (isLast ? 'max' : 'min') })),
);

/** Boxes that are nearer than this share of their size touch, since the two sides of a joint may differ by rounding. */
const GAP = 1e-3;

/** The joints of a dataset's blocks. Only those beside a hidden block are made, since there can be tens of thousands. */
export class Joints {
  readonly #dataset: Dataset;
  /** The sides that show from outside, each as "3 imin". */
  readonly #outer: ReadonlySet<string>;
  readonly #made = new Map<number, RenderableEntity[]>();
  #boxes?: readonly number[][];

  constructor(dataset: Dataset, outside: readonly RenderableEntity[]) {
    this.#dataset = dataset;
    this.#outer = new Set(outside.map(partOf).map(({ block, face }) => `${block} ${face}`));
  }

  /** Those of the blocks that show, and that may touch one of `hidden`. */
  async beside(hidden: ReadonlySet<number>, signal?: AbortSignal): Promise<RenderableEntity[]> {
    this.#boxes ??= await boxesOf(this.#dataset.blocks, signal);
    const gone = this.#boxes.filter((_, block) => hidden.has(block));
    const joints: RenderableEntity[] = [];
    const take = ([block, box]: [number, number[]]) => {
      if (!hidden.has(block) && gone.some((other) => touch(box, other))) joints.push(...this.#of(block));
    };
    await paced(this.#boxes.entries(), take, signal);
    return joints;
  }

  #of(block: number): RenderableEntity[] {
    const source = this.#dataset.blocks[block];
    const makeAll = () =>
      SIDES.flatMap(({ axis, along, isLast, face }) => {
        const index = isLast ? source.size[along] - 1 : 0;
        const joinsInPart = source.patches?.some(
          ({ interior, first, last }) => interior && first[along] === index && last[along] === index,
        );
        return joinsInPart || !this.#outer.has(`${block} ${face}`)
          ? toSheet(this.#dataset, { block, axis, index })
          : [];
      });
    const joints = this.#made.get(block) ?? (isVolume(source) ? makeAll() : []);
    this.#made.set(block, joints);
    return joints;
  }
}

/** The box round each block, a little enlarged. */
async function boxesOf(blocks: readonly Block[], signal?: AbortSignal): Promise<number[][]> {
  const boxes = blocks.map(() => [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity]);
  const runs = blocks.flatMap(({ positions }, block) =>
    Array.from(runsOf(positions.length), ([first, end]) => ({ box: boxes[block], positions, first, end })),
  );
  const widen = ({ box, positions, first, end }: (typeof runs)[number]) => {
    for (let at = first; at < end; at++) {
      box[at % 3] = Math.min(box[at % 3], positions[at]);
      box[3 + (at % 3)] = Math.max(box[3 + (at % 3)], positions[at]);
    }
  };
  await paced(runs, widen, signal);
  return boxes.map((box) => {
    const gap = GAP * Math.hypot(box[3] - box[0], box[4] - box[1], box[5] - box[2]);
    return box.map((end, at) => (at < 3 ? end - gap : end + gap));
  });
}

function touch(a: readonly number[], b: readonly number[]): boolean {
  return a[0] <= b[3] && b[0] <= a[3] && a[1] <= b[4] && b[1] <= a[4] && a[2] <= b[5] && b[2] <= a[5];
}
