// Gmsh calls a field a view. Each section of data has one step of one view, or one partition of that.
import type { Field } from '@triptych/datasets/internal';
import { allocate } from '../input/allocate.js';
import { type ReadRequest, stepOf, wantsField } from '../request/request.js';
import { type GmshStream, RECORDS_PER_PIECE } from './stream.js';

/** The sections that hold values. */
export const VIEW_SECTIONS = ['NodeData', 'ElementData', 'ElementNodeData'];

/** The header of one such section. */
export interface ViewSection {
  readonly section: string;
  readonly name: string;
  readonly time: number;
  readonly step: number;
  readonly components: number;
  readonly count: number;
  /** Where in the file its values start. */
  readonly start: number;
}

/** The points or the cells that values may belong to. */
export interface Owners {
  readonly count: number;
  indexOf(tag: number): number;
}

/** Reads the header, which is text in every file. */
export function readViewHeader(stream: GmshStream, section: string): ViewSection {
  const { cursor } = stream;
  const list = <Item>(what: string, read: () => Item) => Array.from({ length: stream.textSize(what) }, read);
  const [name] = list('string tags', () => (cursor.more() ? stream.quoted() : cursor.expected('a name')));
  const [time = 0] = list('real tags', () => cursor.coordinate());
  const [step, components, count] = list('integer tags', () => cursor.number('an integer tag'));
  if (![step, components - 1, count].every((each) => Number.isSafeInteger(each) && each >= 0)) {
    cursor.refuse('expected a step, a number of components and a number of values');
  }
  cursor.skipLine();
  stream.values.require(count * components, 8 * count * components, `the values of $${section}`);
  return { section, name: name || 'View', time, step, components, count, start: cursor.position };
}

/** The fields of the wanted step, and the times of all. A view with one step holds at all times. */
export async function readViews(
  stream: GmshStream,
  sections: readonly ViewSection[],
  owners: Record<Field['location'], Owners>,
  request: ReadRequest,
): Promise<{ fields: Field[]; times: number[] }> {
  const file = stream.cursor.source.name;
  const stepsByView = new Map<string, Set<number>>();
  for (const { name, step } of sections) stepsByView.set(name, (stepsByView.get(name) ?? new Set<number>()).add(step));
  const varies = ({ name }: ViewSection) => (stepsByView.get(name)?.size ?? 0) > 1;
  const steps = [...new Map(sections.filter(varies).map(({ step, time }) => [step, time]))].sort(([a], [b]) => a - b);
  const timed = steps.every(([, time], at) => !at || time > steps[at - 1][1]);
  const now = steps[stepOf(request, steps.length || 1, file)]?.[0];

  const fields = new Map<string, Field>();
  for (const view of sections) {
    const { section, name, components } = view;
    if ((varies(view) && view.step !== now) || !view.count || !wantsField(request, name)) continue;
    const location = section === 'NodeData' ? 'point' : 'cell';
    const key = `${location} ${components} ${name}`;
    let field = fields.get(key);
    if (!field) {
      const length = components * owners[location].count;
      request.report.addArray(file, length);
      field = { name, location, components, values: allocate(Float64Array, length).fill(Number.NaN) };
      fields.set(key, field);
    }
    if (section === 'ElementNodeData')
      request.report.note(`The values of ${name} at each element's nodes are averaged`);
    await readValues(stream, view, owners[location], field);
  }
  return { fields: [...fields.values()], times: steps.map(([step, time]) => (timed ? time : step)) };
}

async function readValues(stream: GmshStream, view: ViewSection, owners: Owners, field: Field): Promise<void> {
  const { values, cursor } = stream;
  const { components, section } = view;
  await cursor.seek(view.start);
  for (let record = 0; record < view.count; record++) {
    if (record % RECORDS_PER_PIECE === 0) await values.pause();
    const first = components * owners.indexOf(stream.integer());
    const nodes = section === 'ElementNodeData' ? stream.size('nodes', 'i32') : 1;
    for (let at = 0; at < nodes * components; at++) {
      const share = values.next('f64') / nodes;
      const place = first + (at % components);
      if (first >= 0) field.values[place] = at < components ? share : field.values[place] + share;
    }
  }
  if (!cursor.accept(`$end${section}`)) cursor.expected(`$End${section}`);
}
