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
const HARMLESS: readonly Snippet['section'][] = ['macro', 'struct'];

/** One top-level declaration or directive. */
export interface Snippet {
  readonly section: (typeof SECTIONS)[number];
  /** Its rank within the section. */
  readonly order?: number;
  readonly text: string;
  /** Statements that `main` must start with. */
  readonly setup?: string;
  readonly uses?: Iterable<Snippet | Fn>;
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
  /** The snippets already written, by what they stand for. */
  readonly snippets: Map<unknown, Snippet>;
}

/** Orders snippets so that each comes after what it uses. */
export function byPosition(a: Snippet, b: Snippet): number {
  return SECTIONS.indexOf(a.section) - SECTIONS.indexOf(b.section) || (a.order ?? 0) - (b.order ?? 0);
}

/** The condition that the entry is one of `chosen`. A mask is shortest, where the preprocessor's integers hold it. */
function isOneOf(chosen: readonly number[], count: number): string {
  if (chosen.length === 1 || count > 31) return chosen.map((index) => `TP_ENTRY==${index}`).join('||');
  return `${chosen.reduce((mask, index) => mask | (1 << index), 0)}>>TP_ENTRY&1`;
}

/** Joins the snippets of each entry into one text. What they share is written once; the preprocessor picks. */
export function joinEntries(entries: readonly (readonly Snippet[])[]): string {
  const users = new Map<string, { snippet: Snippet; indices: Set<number> }>();
  for (const [index, snippets] of entries.entries()) {
    for (const snippet of snippets) {
      const known = users.get(snippet.text) ?? { snippet, indices: new Set() };
      users.set(snippet.text, known);
      known.indices.add(index);
    }
  }
  const runs: { guard: string; text: string }[] = [];
  for (const { snippet, indices } of [...users.values()].sort((a, b) => byPosition(a.snippet, b.snippet))) {
    const isForAll = indices.size === entries.length || HARMLESS.includes(snippet.section);
    const guard = isForAll ? '' : isOneOf([...indices], entries.length);
    const text = snippet.text.startsWith('#') ? `\n${snippet.text}\n` : snippet.text;
    const last = runs.at(-1);
    if (last?.guard === guard) last.text += text;
    else runs.push({ guard, text });
  }
  const guarded = runs.map(({ guard, text }) => (guard ? `\n#if ${guard}\n${text}\n#endif\n` : text));
  return `${guarded.join('')}\n`.replace(/\n+/g, '\n').trimStart();
}
