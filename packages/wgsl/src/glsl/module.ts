import type { Shader, ShaderNeed } from '@triptych/core';
import type { Entry, Fn, Program } from '../semantics/program.js';
import { writeMain } from './entries.js';
import { byPosition, joinEntries, type Piece, type Shared, type Target } from './pieces.js';
import { writeFunction } from './statements.js';
import { Writer } from './writer.js';

/** A module in both versions of GLSL ES, and what each of its entries needs. */
export interface Translation extends Pick<Shader, 'glsl' | 'samplings'> {
  readonly needs: ReadonlyMap<Entry, readonly ShaderNeed[]>;
}

/** Characters written, counting each once for every expression that it is in. */
const ALLOWANCE = 1 << 25;

/** Translates a checked module. */
export function translate({ entries }: Program): Translation {
  const shared: Shared = { samplings: new Map(), tables: new Map(), allowance: ALLOWANCE };
  const [es100, es300] = [false, true].map((es3) => {
    const targets = { vertex: new Map(), fragment: new Map() };
    const targetOf = ({ stage }: Entry): Target => ({ es3, stage, shared, pieces: targets[stage] });
    return new Map(entries.map((entry) => [entry, piecesOf(entry, targetOf(entry))]));
  });
  const needs = new Map([...es100].map(([entry, pieces]) => [entry, needsOf(pieces)]));
  for (const [entry, list] of needs) if (list.some((need) => need.feature === 'glsl-300')) es100.delete(entry);
  const join = (version: typeof es100) => joinEntries(entries.map((entry) => version.get(entry) ?? []));
  const samplings = [...shared.samplings.keys()].map((key) => {
    const [texture, sampler] = key.split(' ');
    return sampler ? { texture, sampler } : { texture };
  });
  return { glsl: { es100: join(es100), es300: join(es300) }, samplings, needs };
}

/** All that `entry` reaches, in order, ending with its `main`. */
function piecesOf(entry: Entry, target: Target): Piece[] {
  const writer = new Writer(target);
  const main = writer.finish(writeMain(entry, writer));
  const reached = new Set<Piece | Fn>(main.uses);
  const pieces: Piece[] = [];
  for (const each of reached) {
    const piece = 'section' in each ? each : functionPiece(each, target);
    pieces.push(piece);
    for (const used of piece.uses ?? []) reached.add(used);
  }
  pieces.sort(byPosition);
  const setup = pieces.map((piece) => piece.setup ?? '').join('');
  return [...pieces, { ...main, text: writer.spend(`void main(){${setup}${main.text}}`, entry.fn.at) }];
}

function functionPiece(fn: Fn, target: Target): Piece {
  const writer = new Writer(target);
  const piece = target.pieces.get(fn) ?? writer.finish(writeFunction(fn, writer));
  target.pieces.set(fn, piece);
  return piece;
}

/** The first place in the source that needs each feature. */
function needsOf(pieces: readonly Piece[]): ShaderNeed[] {
  const all = pieces.flatMap((piece) => piece.needs ?? []).sort((a, b) => a.line - b.line || a.column - b.column);
  const first = new Map<string, ShaderNeed>();
  for (const need of all) if (!first.has(need.feature)) first.set(need.feature, need);
  return [...first.values()];
}
