import { type Driver, driverOf } from '@triptych/browsers/internal';
import { openFirefox, openPage } from '@triptych/browsers/node/internal';
import { refuse } from '@triptych/core/internal';
import { type CaseResult, RESULTS_VERSION, type Results } from '../../results.js';
import type { CaseSummary } from '../../run/harness.js';
import { BARE, STANDARD_NAMES } from '../../run/providers.js';
import { type BaselineEntry, readBaselines, readManifest, updateBaselines } from './baselines.js';
import { type Drawing, judge } from './judge.js';
import { readKnownFailures, SUITE_KNOWN_FAILURES } from './known-failures.js';
import { Album, digestOf } from './pictures.js';
import { Session } from './session.js';
import { pageFor, type SourceOptions } from './sources.js';

/** Without these, Chromium answers a crash of its GPU process by denying later cases the GPU. */
const FORGIVING = ['--disable-gpu-process-crash-limit', '--disable-domain-blocking-for-3d-apis'];

/** A run of `triptych conform`. Each option is the flag of that name. */
export interface ConformOptions extends SourceOptions {
  readonly backends?: readonly string[];
  readonly filter?: RegExp;
  readonly shard?: { readonly index: number; readonly count: number };
  readonly baselines?: string;
  readonly update?: boolean;
  readonly known?: string;
  readonly inexact?: string;
  readonly browser?: 'chromium' | 'firefox';
  /** If given, the standard backends must turn out to run on it. */
  readonly driver?: Driver;
  readonly connect?: string;
  /** In seconds. Default: 60. */
  readonly timeout?: number;
  /** Hears of each case as it ends. */
  onCase?(result: CaseResult, done: number, total: number): void;
}

/** Draws and judges the cases. Rejects, having written nothing, if it cannot run. */
export async function conform(options: ConformOptions): Promise<Results> {
  const { browser = 'chromium', connect, timeout = 60, baselines: folder, update } = options;
  const start = performance.now();
  const page = await pageFor(options);
  const listed = [...(options.known ? await readKnownFailures(options.known) : []), ...SUITE_KNOWN_FAILURES];
  const manifest = folder === undefined ? undefined : await readManifest(folder);
  if (folder !== undefined && !manifest && !update) {
    refuse(
      'malformed-file',
      `${folder} has no manifest.json. Check the path, or run with --update to write baselines.`,
    );
  }
  const open =
    browser === 'firefox'
      ? () => openFirefox({ ...page, driver: options.driver ?? 'llvmpipe' })
      : () => openPage({ ...page, driver: options.driver, connect, flags: FORGIVING });
  const session = new Session(open, timeout);
  try {
    const catalogue = await session.list();
    const backends = chooseBackends(catalogue.backends, options);
    const { chosen, shard } = chooseCases(catalogue.cases, options);
    const { adapters, driver } = await probe(session, backends, options.driver);

    const entries = byCase(manifest?.filter(({ backend }) => backends.includes(backend)) ?? []);
    const baselinesOf = (name: string) =>
      folder === undefined || update ? undefined : readBaselines(folder, entries.get(name) ?? []);
    // Read twice, so that a broken one is refused at once and no more than one case's are held.
    for (const { name } of chosen) await baselinesOf(name);
    const known = byCase(
      listed.filter((each) => (each.driver ?? driver) === driver && (each.browser ?? browser) === browser),
    );

    const album = new Album();
    const cases: CaseResult[] = [];
    for (const summary of chosen) {
      const { name, inexact = options.inexact } = summary;
      const drawings: Drawing[] = [];
      for (const backend of backends) drawings.push(await session.draw(name, backend));
      const expectations = { baselines: await baselinesOf(name), known: known.get(name) ?? [] };
      const result = judge({ ...summary, inexact }, drawings, expectations, album);
      cases.push(result);
      options.onCase?.(result, cases.length, chosen.length);
    }

    const results: Results = {
      version: RESULTS_VERSION,
      browser: session.browser,
      driver,
      adapters,
      shard,
      milliseconds: Math.round(performance.now() - start),
      cases,
      pictures: album.pictures,
    };
    if (folder !== undefined && update && canBeBaselines(results)) await updateBaselines(folder, results);
    return results;
  } finally {
    await session.close();
  }
}

/** Pictures from a run in which anything failed are not to be trusted. */
export function canBeBaselines({ cases }: Results): boolean {
  return cases.every(({ status }) => status !== 'failed');
}

function chooseBackends(available: readonly string[], options: ConformOptions): readonly string[] {
  const unknown = options.backends?.find((name) => !available.includes(name));
  if (unknown !== undefined) {
    refuse('invalid-value', `There is no backend "${unknown}". Choose --backends from ${available.join(', ')}.`);
  }
  const hasWebgpu = options.browser === 'firefox' || options.driver !== 'llvmpipe';
  const isSuite = !options.inputs?.length;
  return options.backends ?? available.filter((name) => (name !== 'webgpu' || hasWebgpu) && (name !== BARE || isSuite));
}

/** Shards take turns, so that each gets its share of the slow topics. */
function chooseCases(all: readonly CaseSummary[], { filter, shard }: ConformOptions) {
  const matching = all.filter(({ name }) => !filter || name.search(filter) >= 0);
  if (!matching.length) {
    refuse('invalid-value', `None of the ${all.length} cases has a name that matches ${filter}. Widen --filter.`);
  }
  if (!shard) return { chosen: matching };
  return {
    chosen: matching.filter((_, place) => place % shard.count === shard.index - 1),
    shard: { ...shard, suite: digestOf(JSON.stringify(matching.map(({ name }) => name))) },
  };
}

/** Starts each backend once. A browser that cannot have the driver asked for quietly takes another. */
async function probe(session: Session, backends: readonly string[], wanted: Driver | undefined) {
  const found: [backend: string, adapter: string][] = [];
  for (const backend of backends) {
    const adapter = await session.adapterOf(backend);
    if (wanted && namesItsDriver(backend, adapter) && driverOf(adapter) !== wanted) {
      const driver = wanted === 'gpu' ? 'a GPU' : wanted;
      refuse('no-backend', `${backend} runs on ${adapter}, not on ${driver}. Install the driver, or choose another.`);
    }
    found.push([backend, adapter]);
  }
  const [, telling] = found.find((each) => namesItsDriver(...each)) ?? found[0];
  return { adapters: Object.fromEntries(found), driver: wanted ?? driverOf(telling) };
}

/** Firefox keeps the name of WebGPU's adapter to itself, and the backend then gives its own. */
function namesItsDriver(backend: string, adapter: string): boolean {
  return STANDARD_NAMES.includes(backend) && adapter !== 'WebGPU';
}

function byCase<Entry extends Pick<BaselineEntry, 'case'>>(entries: readonly Entry[]): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) groups.set(entry.case, [...(groups.get(entry.case) ?? []), entry]);
  return groups;
}
