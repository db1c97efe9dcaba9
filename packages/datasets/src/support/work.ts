/**
 * A computation that pauses now and then, giving the fraction that is done. The same code then serves a plain call, and
 * a worker that reports progress and can be cancelled.
 */
export type Work<Result> = Generator<number, Result, void>;

/** About how many cells or points are handled between pauses. */
const BATCH = 1 << 14;

/** Does some work without a pause. */
export function complete<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Some work, as the part of a longer one that lies between two fractions. */
export function* stage<Result>(work: Work<Result>, from: number, to: number): Work<Result> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}

/** Calls `visit` for runs of the numbers below `count`. Hot loops go there, as engines optimise generators poorly. */
export function* inBatches(count: number, visit: (first: number, end: number) => void, batch = BATCH): Work<void> {
  for (let first = 0; first < count; first += batch) {
    const end = Math.min(count, first + batch);
    visit(first, end);
    yield end / count;
  }
}

/** The results of the work for each item, one after another. */
export function* mapWork<Item, Result>(
  items: readonly Item[],
  workOf: (item: Item, index: number) => Work<Result>,
): Work<Result[]> {
  const results: Result[] = [];
  for (const [index, item] of items.entries()) {
    const end = (index + 1) / items.length;
    results.push(yield* stage(workOf(item, index), index / items.length, end));
    yield end;
  }
  return results;
}
