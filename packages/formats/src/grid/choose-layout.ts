import type { FormatName } from '../dataset/dataset.js';
import { refuseLine } from '../input/source.js';
import type { NumberList } from '../text/number-list.js';
import type { Hypothesis, Layout, Misfit } from './layout.js';
import { disorder, hasWholeIblank } from './sampling.js';

/** Below this {@link disorder}, nodes are plainly a grid. */
const PLAIN_GRID = 0.3;
/** Above this, they may as well be in the wrong order. */
const DOUBTFUL_GRID = 0.6;
/** In a file with fewer numbers than this, a wrong order can look fair by chance, so more is asked of it. */
const TELLING_LENGTH = 75;

/**
 * The one layout that a file has, among those proposed. They are sifted by the count of numbers, the shapes of the
 * cells and of the lines, and last by `hint`, the format that the file's name suggests.
 */
export function chooseLayout(numbers: NumberList, proposals: (Layout | Misfit)[], hint?: FormatName): Layout {
  const misfits = proposals.filter((each) => 'problem' in each);
  let layouts = proposals
    .filter((each) => 'blocks' in each)
    .filter((layout) => !misfits.some((misfit) => overrules(misfit, layout)));
  if (!layouts.length) explain(numbers, misfits, hint);

  if (layouts.length > 1) layouts = best(layouts, (layout) => Number(hasWholeIblank(numbers, layout)));
  if (layouts.length > 1) layouts = sift(numbers, layouts, hint);
  if (layouts.length === 1) return layouts[0];

  const readings = layouts.map(({ description }) => `as ${description}`).join(' and ');
  const remedy = layouts.every(({ format }) => format === layouts[0].format)
    ? 'put the block count and the sizes on lines of their own'
    : 'name it .grd for GridPro or .xyz for Plot3D, or give the option "format"';
  refuseLine(numbers.source, numbers.lineOf(0), `the file reads equally well ${readings}; ${remedy}`, 'ambiguous-file');
}

/** A file that is cut short can happen to have the length of another dialect, but its lines give it away. */
function overrules(misfit: Misfit, layout: Layout): boolean {
  const explainsHeader = misfit.headerLength >= layout.headerLength || layout.evidence === 0;
  return misfit.truncated && misfit.evidence > layout.evidence && explainsHeader;
}

/** Narrows down layouts that all account for the numbers, by the strongest signs first. */
function sift(numbers: NumberList, layouts: Layout[], hint?: FormatName): Layout[] {
  let among = layouts.map((layout) => ({ ...layout, disorder: disorder(numbers, layout) }));
  const trust = Math.min(1, numbers.length / TELLING_LENGTH);
  const least = () => Math.min(...among.map((layout) => layout.disorder));
  if (least() < trust * PLAIN_GRID) among = among.filter((layout) => layout.disorder < DOUBTFUL_GRID);
  among = best(among, (layout) => layout.evidence);
  if (least() < trust * DOUBTFUL_GRID) among = among.filter((layout) => layout.disorder < 1.25 * least() + 0.1);
  among = best(among, (layout) => Number(layout.format === hint));
  // Planes are rare, and are believed only when the cells show them.
  return best(among, (layout) => Number(!layout.planes));
}

/** Refuses the file for the fault of the likeliest hypothesis. */
function explain(numbers: NumberList, misfits: Misfit[], hint?: FormatName): never {
  const likeliest = best(misfits, (misfit) => 2 * misfit.evidence + Number(misfit.format === hint));
  const [{ at, problem, description, code }] = best(likeliest, (misfit) => misfit.headerLength);
  refuseLine(numbers.source, numbers.lineOf(at), `${problem} (read as ${description})`, code);
}

function best<Item extends Hypothesis>(items: Item[], score: (item: Item) => number): Item[] {
  const scores = items.map(score);
  const highest = Math.max(...scores);
  return items.filter((_, at) => scores[at] === highest);
}
