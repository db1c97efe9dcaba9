import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { openPage, type Route } from '@triptych/browsers/node/internal';
import { messageOf, refuse } from '@triptych/core/internal';
import type { WorkloadResult } from '../figures.js';
import type { MeasureOptions } from '../measure.js';
import { WORKLOADS, type WorkloadName } from '../workloads.js';
import { BENCH_VERSION, type BenchReport } from './report.js';

/** What to measure, and how. */
export interface BenchOptions extends Omit<MeasureOptions, 'workload' | 'sceneFile'> {
  /** Their names, or that of the user's file alone. */
  readonly workloads: readonly string[];
  /** The user's scene. */
  readonly sceneFile?: Route;
  /** Whether to draw on the machine's GPU, not on SwiftShader. */
  readonly gpu?: boolean;
  /** A module whose default export lists more contenders. */
  readonly peers?: string;
  /** Called as each workload begins. */
  onWorkload?(name: string, index: number): void;
}

/** The workloads whose names match `filter`. There must be one. */
export function workloadsMatching(filter = /./): WorkloadName[] {
  const all = Object.keys(WORKLOADS) as WorkloadName[];
  const names = all.filter((name) => filter.test(name));
  return names.length ? names : refuse('invalid-value', `No workload matches ${filter}. They are ${all.join(', ')}.`);
}

function entryFor(peers: string | undefined): string {
  return `
    import { measure } from '../internal.js';
    ${peers ? `import peers from ${JSON.stringify(path.resolve(peers))};` : 'const peers = [];'}
    export const run = (options) => measure(options, peers);`;
}

function describeMachine(): string {
  return `${os.cpus()[0]?.model.trim() ?? os.arch()}, ${os.availableParallelism()} cores, ${os.type()}`;
}

/** Measures the workloads in a browser, one after another. */
export async function runBench(options: BenchOptions): Promise<BenchReport> {
  const { backends, scale, rounds, budget, gpu, peers } = options;
  const resolveDir = path.dirname(fileURLToPath(import.meta.url));
  const files = new Map(options.sceneFile && [['scene.json', options.sceneFile]]);
  const [sceneFile] = files.keys();
  const tab = await openPage({ source: entryFor(peers), resolveDir, files, driver: gpu ? 'gpu' : 'swiftshader' });
  try {
    const workloads: WorkloadResult[] = [];
    for (const [index, workload] of options.workloads.entries()) {
      options.onWorkload?.(workload, index);
      const settings: MeasureOptions = { workload, sceneFile, backends, scale, rounds, budget };
      const result = await tab.call<WorkloadResult>('run', settings).catch((error: unknown) => {
        const remedy = 'Choose other --backends or, if memory ran out, a smaller --scale.';
        return refuse('aborted', `Cannot measure ${workload}: ${messageOf(error)}. ${remedy}`);
      });
      workloads.push(result);
    }
    const { browser } = tab;
    return { version: BENCH_VERSION, browser, machine: describeMachine(), scale, rounds, budget, workloads };
  } finally {
    await tab.close();
  }
}
