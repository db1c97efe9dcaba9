import { refuse } from '@triptych/core/internal';
import { type Block, type Dataset, nodeCount, type Reals } from '@triptych/datasets/internal';
import { best, DOUBTFUL_GRID, smoothest } from '../grid/choose-layout.js';
import { checkNodeCount } from '../grid/read-blocks.js';
import { disorder, type Reading, sampleComponent } from '../grid/sampling.js';
import { allocate } from '../input/allocate.js';
import type { Job } from '../input/job.js';
import { refuseByte, type Source } from '../input/source.js';
import { tryBinaryStores } from './binary-stores.js';
import { refuseIfSolution } from './companion.js';
import {
  type BlockPlan,
  breaksAgree,
  describeDialect,
  fitting,
  kindOf,
  type Plan,
  placeOf,
  planesByRecords,
  plansFor,
  refuseLength,
} from './plan.js';
import { arrayReader, realsFor, type Target } from './read-arrays.js';
import { numberAt, type Store } from './store.js';
import { BY_PLANES } from './text-layouts.js';

/** Iblank is 0, 1, a small code or minus a block's number. The bits of a real read as a far larger integer. */
const LARGEST_IBLANK = 2 ** 24;
/** Half of a double, read as a single, is often larger than this. */
const WILD_COORDINATE = 1e18;
/** A small integer, read as a real, is smaller than this. */
const FAINT_COORDINATE = 1e-38;

interface Candidate extends Reading<BlockPlan> {
  readonly plan: Plan;
  readonly planes: boolean;
}

/** Reads a binary Plot3D grid in whichever dialect accounts for its bytes. `planes` settles that choice. */
export async function readBinaryGrid(source: Source, job: Job, choices: { planes?: boolean }): Promise<Dataset> {
  const chosen = tryBinaryStores(source, (stores) => choose(source, stores, choices.planes));
  const { plan, planes, dimensions } = chosen;
  checkNodeCount(source, plan.nodes);
  const readArrays = arrayReader(plan, planes, job);
  const blocks: Block[] = [];
  for (const block of plan.blocks) {
    const nodes = nodeCount(block.size);
    const positions = realsFor(plan, 3 * nodes);
    const iblank = plan.content === 'grid' ? undefined : allocate(Int32Array, nodes);
    const targets: Target[] = [0, 1, 2].slice(0, dimensions).map((first) => ({ values: positions, first, stride: 3 }));
    if (iblank) targets.push({ values: iblank, first: 0, stride: 1 });
    await readArrays(block, targets);
    checkFinite(chosen, block, positions);
    blocks.push({ size: block.size, positions, fields: [], ...(iblank && { iblank }) });
  }
  return { format: 'plot3d', description: describe(chosen), blocks, meshes: [] };
}

function choose(source: Source, stores: Store[], planes?: boolean): Candidate {
  const plans = plansFor(stores, ['grid', 'grid with iblank']);
  const fits = fitting(plans);
  let among = fits.flatMap((plan) => candidates(plan, planes)).filter(isBelievable);
  if (!among.length)
    explain(
      source,
      stores,
      plans.filter((plan) => !fits.includes(plan)),
    );

  among = best(among, (each) => -shareOf(each, (size) => size > 0 && size < FAINT_COORDINATE));
  among = best(among, ({ plan }) => Number(breaksAgree(plan)));
  if (among.length > 1) {
    const rated = among.map((each) => ({ ...each, disorder: disorder(each) }));
    among = smoothest(rated, rated[0].plan.nodes * rated[0].dimensions);
  }
  among = best(among, (each) => 2 * Number(each.plan.counted) + Number(!each.planes));
  if (among.length === 1) return among[0];
  const readings = among.map((each) => `as ${describe(each)}`).join(' and ');
  refuse('ambiguous-file', `${source.name} reads equally well ${readings}; write it with a block count, or as text`);
}

function candidates(plan: Plan, choice?: boolean): Candidate[] {
  const { store, blocks, dimensions } = plan;
  const settled = blocks.some(({ size }) => size[2] > 1) ? (choice ?? planesByRecords(plan)) : false;
  return (settled === undefined ? [false, true] : [settled]).map((planes) => ({
    plan,
    planes,
    blocks,
    dimensions,
    valueAt(block, [i, j, k], variable) {
      const node = i + block.size[0] * (j + block.size[1] * k);
      return numberAt(store, kindOf(block, variable), placeOf(plan, block, planes, variable, node));
    },
  }));
}

/** A C file that is cut short can have just the length of another dialect, but its values give it away. */
function isBelievable(candidate: Candidate): boolean {
  const { plan, dimensions } = candidate;
  if (plan.store.hasRecords) return true;
  const iblank = plan.content === 'grid' ? [] : sampleComponent(candidate, dimensions);
  if (iblank.some((value) => Math.abs(value) > LARGEST_IBLANK)) return false;
  return shareOf(candidate, (size) => size > WILD_COORDINATE) < 0.03 || disorder(candidate) < DOUBTFUL_GRID;
}

/** The share of sampled coordinates whose size passes `test`. NaN counts as the smallest size above 0. */
function shareOf(candidate: Candidate, test: (size: number) => boolean): number {
  const values = [0, 1, 2].slice(0, candidate.dimensions).flatMap((axis) => sampleComponent(candidate, axis));
  return (
    values.filter((value) => test(Number.isNaN(value) ? Number.MIN_VALUE : Math.abs(value))).length / values.length
  );
}

/** Refuses the file for the fault of the likeliest plan: the longest header, and then the nearest length. */
function explain(source: Source, stores: Store[], plans: Plan[]): never {
  refuseIfSolution(source, stores);
  // The bits of a first coordinate can pass for one more size, but for an enormous one.
  const sober = plans.filter(({ blocks }) => blocks.every(({ size }) => Math.max(...size) < LARGEST_IBLANK));
  const longest = best(sober, ({ headerEnd }) => headerEnd);
  const [plan] = best(longest, ({ store, end }) =>
    end > store.length ? 1 / (end - store.length) : end - store.length,
  );
  if (plan) refuseLength(plan);
  const wanted = 'the sizes of the blocks of a binary Plot3D grid, whole numbers above 0';
  refuseByte(source, 0, `expected ${wanted}, found other binary data`, 'unknown-format');
}

function checkFinite({ plan, planes }: Candidate, block: BlockPlan, positions: Reals): void {
  for (let at = 0; at < positions.length; at++) {
    if (Number.isFinite(positions[at])) continue;
    const problem = `expected a finite coordinate, found ${positions[at]} (read as ${describeDialect(plan)})`;
    plan.store.refuse(placeOf(plan, block, planes, at % 3, Math.floor(at / 3)), problem);
  }
}

function describe({ plan, planes }: Candidate): string {
  return `${describeDialect(plan)}${plan.content === 'grid' ? '' : ', iblank'}${planes ? BY_PLANES : ''}`;
}
