import { check, refuse } from '@triptych/core/internal';
import type { Block, Dataset, Field } from '@triptych/datasets/internal';
import { withoutPlaceholders } from '../mesh/placeholders.js';
import { type ReadRequest, wantsField } from './request.js';

/** What was read, with only what was asked for and has a meaning, and with all that the readers reported. */
export function finishDataset(read: Dataset, request: ReadRequest): Dataset {
  const { report } = request;
  const chosen = chooseBlocks(read.blocks, request.blocks);
  const meaningful = new Set<string>();
  for (const { fields } of [...chosen, ...read.meshes]) {
    for (const { name, values } of fields)
      if (!meaningful.has(name) && values.some(Number.isFinite)) meaningful.add(name);
  }
  const isKept = ({ name }: Field) => {
    if (!meaningful.has(name)) report.omit(name, 'none of its values is a finite number');
    return meaningful.has(name) && wantsField(request, name);
  };
  const blocks = chosen.map((block) => ({ ...block, fields: block.fields.filter(isKept) }));
  const meshes = read.meshes.map((mesh) =>
    withoutPlaceholders({ ...mesh, fields: mesh.fields.filter(isKept) }, report),
  );

  const kept = new Set([...blocks, ...meshes].flatMap(({ fields }) => fields.map(({ name }) => name)));
  for (const { name, reason } of read.omittedFields ?? []) report.omit(name, reason);
  const omittedFields = [...report.omitted].flatMap(([name, reason]) => (kept.has(name) ? [] : { name, reason }));
  const notes = [...new Set([...(read.notes ?? []), ...report.notes])];
  return { ...read, blocks, meshes, ...(omittedFields.length && { omittedFields }), ...(notes.length && { notes }) };
}

/** Refuses a field that was asked for, if the file lacks it or it is left out. */
export function checkFieldsFound({ blocks, meshes, omittedFields = [] }: Dataset, wanted: readonly string[]): void {
  const present = new Set([...blocks, ...meshes].flatMap(({ fields }) => fields.map(({ name }) => name)));
  const missing = wanted.find((name) => !present.has(name));
  if (missing === undefined) return;
  const reason = omittedFields.find(({ name }) => name === missing)?.reason;
  if (reason) refuse('invalid-value', `the field ${check.show(missing)} is left out: ${reason}`);
  const names = [...present, ...omittedFields.map(({ name }) => name)].map(check.show).join(', ') || 'none';
  refuse('invalid-value', `the dataset has no field ${check.show(missing)}; it has ${names}`);
}

/** The chosen blocks keep the names of their places in the file, and their neighbours are renumbered. */
function chooseBlocks(blocks: readonly Block[], indices: readonly number[] | undefined): readonly Block[] {
  if (!indices) return blocks;
  const beyond = indices.find((index) => index >= blocks.length);
  if (beyond !== undefined)
    refuse('out-of-range', `blocks has ${beyond}; the file has ${blocks.length}, counted from 0`);
  const places = new Map([...new Set(indices)].sort((a, b) => a - b).map((index, place) => [index, place]));
  const rejoin = <Side extends { interior: boolean; neighbor: number | null }>(side: Side): Side => {
    const neighbor = places.get(side.neighbor ?? -1) ?? null;
    return { ...side, neighbor, interior: side.interior && neighbor !== null };
  };
  return Array.from(places.keys(), (index) => {
    const { faces, patches, ...block } = blocks[index];
    const sides = { ...(faces && { faces: faces.map(rejoin) }), ...(patches && { patches: patches.map(rejoin) }) };
    return { name: `block ${index + 1}`, ...block, ...sides };
  });
}
