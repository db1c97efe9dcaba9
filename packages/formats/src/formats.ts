import { check, refuse } from '@triptych/core/internal';
import type { Dataset, FormatName } from '@triptych/datasets/internal';
import { chooseLayout } from './grid/choose-layout.js';
import { readBlocks } from './grid/read-blocks.js';
import { isConnectivity, withConnectivity } from './gridpro/connectivity.js';
import { gridProLayout } from './gridpro/layout.js';
import { isTria, readTria } from './gridpro/tria.js';
import { type Job, stage } from './input/job.js';
import { refuseLine, type Source } from './input/source.js';
import { isObj, readObj } from './obj/read-obj.js';
import { readBinaryGrid } from './plot3d/binary-grid.js';
import { startsWithIntegers } from './plot3d/binary-stores.js';
import { refuseIfSolution, withBinaryFields, withTextFields } from './plot3d/companion.js';
import { textStore } from './plot3d/store.js';
import { plot3dLayouts } from './plot3d/text-layouts.js';
import { isPly } from './ply/header.js';
import { readPly } from './ply/read-ply.js';
import { isBinaryStl, readBinaryStl } from './stl/binary.js';
import { isTextStl, readTextStl } from './stl/text.js';
import { asText } from './text/encoding.js';
import { NumberList } from './text/number-list.js';
import { Scanner } from './text/scanner.js';
import { isVtk, readVtk } from './vtk/read-vtk.js';

/** What the caller has said of a file's dialect. */
export interface Choices {
  format?: FormatName;
  planes?: boolean;
}

/** A kind of file that can be told from its first bytes. */
interface Kind {
  readonly title: string;
  /** The content to read, if the file is of this kind. */
  recognize(source: Source): Source | null;
}

/** A kind of file that makes a dataset. */
interface Reader extends Kind {
  readonly formats: readonly FormatName[];
  read(content: Source, job: Job, choices: Choices): Promise<Dataset>;
}

/** A kind of file that adds to a dataset. */
interface CompanionReader extends Kind {
  add(dataset: Dataset, content: Source, job: Job): Dataset | Promise<Dataset>;
}

/** Tried in order, so a format with a signature goes before those that are only numbers. */
const READERS: readonly Reader[] = [
  { title: 'legacy VTK', formats: ['vtk'], recognize: (source) => headerThat(isVtk, source), read: readVtk },
  { title: 'PLY', formats: ['ply'], recognize: (source) => headerThat(isPly, source), read: readPly },
  {
    title: 'binary STL',
    formats: ['stl'],
    recognize: (source) => (isBinaryStl(source) ? source : null),
    read: readBinaryStl,
  },
  { title: 'text STL', formats: ['stl'], recognize: (source) => textThat(isTextStl, source), read: readTextStl },
  { title: 'OBJ', formats: ['obj'], recognize: (source) => textThat(isObj, source), read: readObj },
  { title: 'a GridPro surface', formats: ['tria'], recognize: (source) => textThat(isTria, source), read: readTria },
  {
    title: 'a GridPro or Plot3D text grid',
    formats: ['gridpro', 'plot3d'],
    recognize: (source) => textThat(startsWithNumber, source),
    read: readTextGrid,
  },
  { title: 'a binary Plot3D grid', formats: ['plot3d'], recognize: binaryPlot3d, read: readBinaryGrid },
];

const COMPANION_READERS: readonly CompanionReader[] = [
  { title: 'GridPro connectivity', recognize: (source) => textThat(isConnectivity, source), add: withConnectivity },
  {
    title: 'a Plot3D solution or function file in text',
    recognize: (source) => textThat(startsWithNumber, source),
    add: withTextFields,
  },
  { title: 'one in binary', recognize: binaryPlot3d, add: withBinaryFields },
];

const NAME_HINTS: readonly [FormatName, RegExp][] = [
  ['gridpro', /\.(tmp|grd)$|\bblk\b/i],
  ['plot3d', /\.(xyz?|x|g|fmt|p[23]d(fmt|a)?|plot3d)$/i],
];

/** Reads a file in whichever format its content shows. */
export function readFile(source: Source, job: Job, choices: Choices): Promise<Dataset> {
  if (textThat(isConnectivity, source)) {
    refuse('wrong-usage', `${source.name} is GridPro connectivity; open it as a companion of its grid`);
  }
  const allowed = READERS.filter(({ formats }) => !choices.format || formats.includes(choices.format));
  const [reader, content] = detect(allowed, source);
  return reader.read(content, job, choices);
}

/** Adds what a companion file holds to `dataset`. */
export async function addCompanion(dataset: Dataset, source: Source, job: Job): Promise<Dataset> {
  if (!dataset.blocks.length) refuse('wrong-usage', `Only a structured grid has companions; leave out ${source.name}`);
  const [reader, content] = detect(COMPANION_READERS, source);
  return reader.add(dataset, content, job);
}

function detect<Found extends Kind>(kinds: readonly Found[], source: Source): [Found, Source] {
  for (const kind of kinds) {
    const content = kind.recognize(source);
    if (content) return [kind, content];
  }
  const expected = `expected ${kinds.map(({ title }) => title).join(' or ')}`;
  const text = asText(source) ?? refuse('unknown-format', `${source.name}: ${expected}, found binary data`);
  const scanner = new Scanner(text);
  const word = scanner.word();
  refuseLine(text, scanner.line, `${expected}, found ${word ? check.show(word) : 'no data'}`, 'unknown-format');
}

/** For a format whose header is text, and whose data may be either. */
function headerThat(test: (content: Source) => boolean, source: Source): Source | null {
  const content = asText(source) ?? source;
  return test(content) ? content : null;
}

function textThat(test: (text: Source) => boolean, source: Source): Source | null {
  const text = asText(source);
  return text && test(text) ? text : null;
}

function binaryPlot3d(source: Source): Source | null {
  return !asText(source) && startsWithIntegers(source) ? source : null;
}

function startsWithNumber(text: Source): boolean {
  return /^\+?\d/.test(new Scanner(text).word());
}

/** GridPro and Plot3D are both bare numbers, so neither can be chosen without trying the other. */
async function readTextGrid(text: Source, job: Job, { format, planes }: Choices): Promise<Dataset> {
  const countingShare = 0.3;
  const numbers = await NumberList.of(text, stage(job, 0, countingShare));
  const proposals = [
    ...(format === 'plot3d' ? [] : [gridProLayout(numbers)]),
    ...(format === 'gridpro' ? [] : plot3dLayouts(numbers, planes)),
  ];
  if (proposals.every((each) => 'problem' in each)) refuseIfSolution(text, [textStore(numbers)]);
  const hint = NAME_HINTS.find(([, pattern]) => pattern.test(text.name))?.[0];
  const layout = chooseLayout(numbers, proposals, hint);
  const blocks = await readBlocks(numbers, layout, stage(job, countingShare, 0.98));
  return { format: layout.format, description: layout.description, blocks, meshes: [] };
}
