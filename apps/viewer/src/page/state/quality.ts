// How good a grid's cells are, as a whole.
import type { Dataset } from '@triptych/datasets';
import { paced, runsOf, sourcesOf } from '@triptych/staging/internal';

/** The fields of `withQuality`, each with its name for people and the way in which it gets worse. */
export const MEASURES = {
  ScaledJacobian: { title: 'Scaled Jacobian', worse: -1 },
  EquiangleSkew: { title: 'Equiangle skew', worse: 1 },
  EdgeRatio: { title: 'Edge ratio', worse: 1 },
  Volume: { title: 'Volume', worse: -1 },
};

/** The name of one of those fields. */
export type QualityMeasure = keyof typeof MEASURES;

const BINS = 24;

/** How a measure is spread over the cells. */
export interface QualitySpread {
  /** Of the finite values. An infinite one counts in the bin at its end. */
  readonly low: number;
  readonly high: number;
  readonly counts: readonly number[];
  readonly worst: { readonly source: number; readonly cell: number; readonly value: number };
}

/** Null if no cell has the measure, as lines and points have none. */
export async function spreadOf(
  dataset: Dataset,
  measure: QualityMeasure,
  signal: AbortSignal,
): Promise<QualitySpread | null> {
  const runs = sourcesOf(dataset).flatMap(({ fields }, source) => {
    const values = fields.find(({ name, location }) => name === measure && location === 'cell')?.values ?? [];
    return Array.from(runsOf(values.length), ([first, end]) => ({ source, values, first, end }));
  });
  const eachValue = (take: (value: number, source: number, cell: number) => void) => {
    const takeRun = ({ source, values, first, end }: (typeof runs)[number]) => {
      for (let cell = first; cell < end; cell++) if (!Number.isNaN(values[cell])) take(values[cell], source, cell);
    };
    return paced(runs, takeRun, signal);
  };

  const { worse } = MEASURES[measure];
  let [low, high] = [Infinity, -Infinity];
  let worst: QualitySpread['worst'] | undefined;
  await eachValue((value, source, cell) => {
    if (!worst || worse * value > worse * worst.value) worst = { source, cell, value };
    if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
  });
  if (!worst) return null;
  if (low > high) low = high = worst.value;
  const counts = Array<number>(BINS).fill(0);
  await eachValue((value) => {
    counts[Math.min(Math.max(Math.floor((BINS * (value - low)) / (high - low)) || 0, 0), BINS - 1)]++;
  });
  return { low, high, counts, worst };
}
