import { type Block, type Field, nodeCount, type Reals } from '@triptych/datasets/internal';
import type { Job } from '../input/job.js';
import { AIR_GAMMA, deriveFlow } from './flow.js';
import type { BlockPlan, Plan } from './plan.js';
import { arrayReader, realsFor, type Target } from './read-arrays.js';

const NODES_PER_PIECE = 1 << 16;

/** What a solution or a function file adds to a block. */
export type Addition = Pick<Block, 'fields' | 'freeStream'>;

/** Reads the fields of each block of a solution or a function file. */
export async function readFields(plan: Plan, planes: boolean, job: Job): Promise<Addition[]> {
  const readArrays = arrayReader(plan, planes, job);

  async function readFunctions(block: BlockPlan): Promise<Addition> {
    const arrays = Array.from({ length: block.variables }, () => realsFor(plan, nodeCount(block.size)));
    await readArrays(block, arrays.map(scalarTarget));
    return { fields: arrays.map((values, index) => field(`Function ${index + 1}`, values)) };
  }

  async function readSolution(block: BlockPlan): Promise<Addition> {
    const nodes = nodeCount(block.size);
    const [density, momentum, energy, velocity, pressure, mach] = [1, 3, 1, 3, 1, 1].map((components) =>
      realsFor(plan, components * nodes),
    );
    // OVERFLOW goes on with the ratio of specific heats, and then with species and turbulence.
    const extras = Array.from({ length: block.variables - plan.dimensions - 2 }, () => realsFor(plan, nodes));
    const conditions = new Float64Array(plan.content === 'solution' ? 4 : 5);
    plan.store.copy('real', block.start, conditions);
    await readArrays(block, [
      scalarTarget(density),
      ...[0, 1, 2].slice(0, plan.dimensions).map((first) => ({ values: momentum, first, stride: 3 })),
      ...[energy, ...extras].map(scalarTarget),
    ]);

    const [freeMach, alpha, reynolds, time, freeGamma = AIR_GAMMA] = conditions;
    const flow = { density, momentum, energy, velocity, pressure, mach, gamma: extras[0] ?? freeGamma };
    for (let first = 0; first < nodes; first += NODES_PER_PIECE) {
      deriveFlow(flow, first, Math.min(nodes, first + NODES_PER_PIECE));
      await job(block.start / plan.store.length);
    }
    const fields = [
      field('Density', density),
      field('Momentum', momentum, 3),
      field('StagnationEnergy', energy),
      field('Velocity', velocity, 3),
      field('Pressure', pressure),
      field('MachNumber', mach),
      ...extras.map((values, index) => field(index ? `Q${index + 6}` : 'Gamma', values)),
    ];
    return { fields, freeStream: { mach: freeMach, alpha, reynolds, time } };
  }

  const additions: Addition[] = [];
  const read = plan.content === 'function file' ? readFunctions : readSolution;
  for (const block of plan.blocks) additions.push(await read(block));
  return additions;
}

function scalarTarget(values: Reals): Target {
  return { values, first: 0, stride: 1 };
}

function field(name: string, values: Reals, components = 1): Field {
  return { name, location: 'point', components, values };
}
