import type { ShaderNeed } from '@triptych/core';
import type { Entry, Fn } from '../semantics/program.js';

/** The parts of a GLSL text, in the order in which they must come. */
export const SECTIONS = [
  'extension',
  'macro',
  'struct',
  'interface',
  'table',
  'variable',
  'helper',
  'function',
  'main',
] as const;

/** What costs an entry nothing if unused, and so needs no guard. */
const HARMLESS: readonly Piece['section'][] = ['macro', 'struct'];

/** One top-level declaration or directive. */
export interface Piece {
  readonly section: (typeof SECTIONS)[number];
  /** Its rank within the section. */
  readonly order?: number;
  readonly text: string;
  /** Statements that `main` must start with. */
  readonly setup?: string;
  readonly uses?: Iterable<Piece | Fn>;
  readonly needs?: readonly ShaderNeed[];
}

/** What the texts of one module have in common, so that both versions use the same names. */
export interface Shared {
  /** The index of each pair of a texture and a sampler, by their names with a space between. */
  readonly samplings: Map<string, number>;
  /** The index of each constant array, by its contents. */
  readonly tables: Map<string, number>;
  /** How many more characters may be written. */
  allowance: number;
}

/** One stage in one version of GLSL ES. */
export interface Target {
  readonly es3: boolean;
  readonly stage: Entry['stage'];
  readonly shared: Shared;
  /** The pieces already written, by what they stand for. */
  readonly pieces: Map<unknown, Piece>;
}

/** Orders pieces so that each comes after what it uses. */
export function byPosition(a: Piece, b: Piece): number {
  return SECTIONS.indexOf(a.section) - SECTIONS.indexOf(b.section) || (a.order ?? 0) - (b.order ?? 0);
}

/** The condition that the entry is one of `chosen`. A mask is shortest, where the preprocessor's integers hold it. */
function isOneOf(chosen: readonly number[], count: number): string {
  if (chosen.length === 1 || count > 31) return chosen.map((index) => `TP_ENTRY==${index}`).join('||');
  return `${chosen.reduce((mask, index) => mask | (1 << index), 0)}>>TP_ENTRY&1`;
}

/** Joins the pieces of each entry into one text. What they share is written once; the preprocessor picks. */
export function joinEntries(entries: readonly (readonly Piece[])[]): string {
  const users = new Map<string, { piece: Piece; indices: Set<number> }>();
  for (const [index, pieces] of entries.entries()) {
    for (const piece of pieces) {
      const known = users.get(piece.text) ?? { piece, indices: new Set() };
      users.set(piece.text, known);
      known.indices.add(index);
    }
  }
  const runs: { guard: string; text: string }[] = [];
  for (const { piece, indices } of [...users.values()].sort((a, b) => byPosition(a.piece, b.piece))) {
    const isForAll = indices.size === entries.length || HARMLESS.includes(piece.section);
    const guard = isForAll ? '' : isOneOf([...indices], entries.length);
    const text = piece.text.startsWith('#') ? `\n${piece.text}\n` : piece.text;
    const last = runs.at(-1);
    if (last?.guard === guard) last.text += text;
    else runs.push({ guard, text });
  }
  const guarded = runs.map(({ guard, text }) => (guard ? `\n#if ${guard}\n${text}\n#endif\n` : text));
  return `${guarded.join('')}\n`.replace(/\n+/g, '\n').trimStart();
}
