import { refuse } from '@triptych/core/internal';
import type { FormatName } from '../dataset/dataset.js';
import { refuseLine } from '../input/source.js';
import type { NumberList } from '../text/number-list.js';
import type { Hypothesis, Layout, Misfit } from './layout.js';
import { disorder, hasWholeIblank } from './sampling.js';

/** No order of the nodes with more {@link disorder} than this is taken as a sign. */
const MOST_DISORDER = 0.6;

/**
 * The one layout that a file has, among those proposed. They are sifted by the count of numbers, the shape of the
 * lines, the shape of the cells, and last by `hint`, the format that the file's name suggests.
 */
export function chooseLayout(numbers: NumberList, proposals: (Layout | Misfit)[], hint?: FormatName): Layout {
  const misfits = proposals.filter((each) => 'problem' in each);
  let layouts = proposals
    .filter((each) => 'blocks' in each)
    .filter((layout) => !misfits.some((misfit) => overrules(misfit, layout)));
  if (!layouts.length) explain(numbers, misfits, hint);

  const sieves: ((among: Layout[]) => Layout[])[] = [
    (among) => best(among, (layout) => Number(hasWholeIblank(numbers, layout))),
    (among) => best(among, (layout) => layout.evidence),
    (among) => orderly(numbers, among),
    (among) => best(among, (layout) => Number(layout.format === hint)),
    // Planes are rare, and are believed only when the cells show them.
    (among) => best(among, (layout) => Number(!layout.planes)),
  ];
  for (const sieve of sieves) if (layouts.length > 1) layouts = sieve(layouts);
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

/** Drops the layouts whose cells are clearly worse than those of another. */
function orderly(numbers: NumberList, layouts: Layout[]): Layout[] {
  const disorders = layouts.map((layout) => disorder(numbers, layout));
  const least = Math.min(...disorders);
  return least > MOST_DISORDER ? layouts : layouts.filter((_, at) => disorders[at] < 1.25 * least + 0.1);
}

/** Refuses the file for the fault of the likeliest hypothesis. */
function explain(numbers: NumberList, misfits: Misfit[], hint?: FormatName): never {
  if (!misfits.length) refuse('unknown-format', `${numbers.source.name} has no grid header`);
  const likeliest = best(misfits, (misfit) => 2 * misfit.evidence + Number(misfit.format === hint));
  const [{ at, problem, description, code }] = best(likeliest, (misfit) => misfit.headerLength);
  refuseLine(numbers.source, numbers.lineOf(at), `${problem} (read as ${description})`, code);
}

function best<Item extends Hypothesis>(items: Item[], score: (item: Item) => number): Item[] {
  const scores = items.map(score);
  const highest = Math.max(...scores);
  return items.filter((_, at) => scores[at] === highest);
}
