import { type GridSize, nodeCount } from '@triptych/datasets/internal';
import { headerEvidence, isCount, readSize } from '../grid/header.js';
import { COMPONENT, type Hypothesis, type Layout, type Misfit } from '../grid/layout.js';
import { MAX_BLOCKS } from '../input/limits.js';
import type { NumberList } from '../text/number-list.js';

/** How a description says that a grid is stored one k plane at a time. */
export const BY_PLANES = ', planes';

const WHOLE = [0, 1, 2, COMPONENT];
const PLANES = [0, 1, COMPONENT, 2];

interface Header extends Hypothesis {
  readonly dimensions: 2 | 3;
  readonly sizes: readonly GridSize[];
}

/** Tries a text as each dialect of Plot3D grid, since nothing in a file names its own. `planes` settles that choice. */
export function plot3dLayouts(numbers: NumberList, planes?: boolean): (Layout | Misfit)[] {
  return ([3, 2] as const)
    .flatMap((dimensions) => [readHeader(numbers, dimensions, true), readHeader(numbers, dimensions, false)])
    .flatMap<Layout | Misfit>((header) => ('problem' in header ? header : fit(numbers, header, planes)));
}

function readHeader(numbers: NumberList, dimensions: 2 | 3, counted: boolean): Header | Misfit {
  const start = counted ? 1 : 0;
  const count = counted ? numbers.at(0) : 1;
  const hypothesis = {
    format: 'plot3d',
    description: `Plot3D text, ${dimensions}D, ${counted ? 'multi' : 'single'}-block`,
    // A broken header has only its first line to speak for it.
    evidence: counted && numbers.isIntegral(0) && numbers.endsLine(0) ? 1 : 0,
    headerLength: start,
  } as const;
  const fault = { ...hypothesis, at: 0, truncated: false };
  if (!isCount(count)) return { ...fault, problem: `expected a block count or size above 0, found ${count}` };
  if (count > MAX_BLOCKS) {
    return {
      ...fault,
      problem: `the header gives ${count} blocks; the limit is ${MAX_BLOCKS}`,
      code: 'limit-exceeded',
    };
  }

  const sizes: GridSize[] = [];
  let end = start;
  for (; sizes.length < count; end += dimensions) {
    const size = readSize(numbers, end, dimensions, sizes.length);
    if ('problem' in size) return { ...hypothesis, ...size, headerLength: size.at, truncated: false };
    sizes.push(size);
  }
  const evidence = headerEvidence(numbers, start, end, dimensions);
  return { ...hypothesis, evidence, headerLength: end, dimensions, sizes };
}

/** The layouts under `header` that take exactly the numbers that follow it. */
function fit(numbers: NumberList, { sizes, ...header }: Header, planes?: boolean): Layout[] | Misfit {
  const { dimensions, headerLength } = header;
  const nodes = sizes.reduce((sum, size) => sum + nodeCount(size), 0);
  const held = numbers.length - headerLength;
  const [plain, blanked] = [dimensions * nodes, (dimensions + 1) * nodes];
  if (held !== plain && held !== blanked) {
    const grid = sizes.length > 1 ? `${sizes.length} blocks of ${nodes} nodes in all` : `${sizes[0].join(' x ')} nodes`;
    const found = `${held < plain ? 'the file ends after' : 'there are'} ${held}`;
    const problem = `expected ${plain} numbers for ${grid}, or ${blanked} with iblank, but ${found}`;
    return { ...header, problem, at: headerLength + plain, truncated: held < blanked };
  }

  let end = headerLength;
  const blocks = sizes.map((size) => {
    const start = end;
    end += (held / nodes) * nodeCount(size);
    return { size, start };
  });
  const iblank = held === blanked;
  const description = iblank ? `${header.description}, iblank` : header.description;
  const whole = { ...header, description, blocks, iblank, planes: false, order: WHOLE };
  if (planes === false || sizes.every(([, , nk]) => nk === 1)) return [whole];
  const byPlane = { ...whole, description: description + BY_PLANES, planes: true, order: PLANES };
  return planes ? [byPlane] : [whole, byPlane];
}
