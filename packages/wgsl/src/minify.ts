import { isTypeName } from './semantics/expressions.js';
import { LIBRARY } from './semantics/library.js';
import { RESERVED, type Token } from './syntax/lexer.js';
import { parseModule } from './syntax/module.js';
import { reporting } from './syntax/source.js';
import type { Declaration, Field, Module } from './syntax/tree.js';
import { withExplicitZeros } from './zeroing.js';

/** Words that mean something to WGSL in some places, and may be a user's name in others. */
const CONTEXTUAL = /^([xyzw]{1,4}|[rgba]{1,4}|function|private|uniform|bitcast)$/;
const TAKES_WORDS = ['builtin', 'interpolate', 'diagnostic'];
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** Pairs of characters that would read as one token, or start a comment. */
const FUSES = /^(--|\+\+|&&|\|\||\/[/*]|->|<<|[-+*/%&|^<!=]=|\p{XID_Continue}{2})$/u;

/**
 * The same module in fewer characters: with no comments, space or unused declarations, and with short names. Entries,
 * bindings, overrides and attributes keep theirs.
 */
export function minifyWgsl(source: string): string {
  const module = reporting('shader', () => parseModule(withExplicitZeros(source, parseModule(source))));
  const tokens = usedDeclarations(module).flatMap((declaration) => module.get(declaration) ?? []);
  const kept = new Set([...module.keys()].flatMap(publicNames));
  const isFree = (name: string) =>
    !(kept.has(name) || RESERVED.has(name) || CONTEXTUAL.test(name) || LIBRARY.has(name) || isTypeName(name));
  const names = new Map<string, string>();
  let candidates = 0;
  const rename = (name: string) => {
    while (!names.has(name)) {
      const candidate = shortName(candidates++);
      if (isFree(candidate)) names.set(name, candidate);
    }
    return names.get(name) ?? name;
  };

  let inWords = false;
  const texts = tokens.map((token, i) => {
    const before = tokens[i - 1]?.text;
    if (token.text === '(')
      inWords = before === 'diagnostic' || (TAKES_WORDS.includes(before) && tokens[i - 2]?.text === '@');
    if (token.text === ')') inWords = false;
    if (token.text === ',' && /^[)}]$/.test(tokens[i + 1].text)) return '';
    if (token.kind === 'number') return shortNumber(token);
    return token.kind === 'word' && before !== '@' && !inWords && isFree(token.text) ? rename(token.text) : token.text;
  });
  return texts
    .map((text, i) => (i && FUSES.test(texts[i - 1].slice(-1) + text.slice(0, 1)) ? ` ${text}` : text))
    .join('');
}

function isPublic(declaration: Declaration): boolean {
  if (declaration.kind === 'override') return true;
  return (
    'attributes' in declaration && declaration.attributes.some(({ at }) => /^(vertex|fragment|binding)$/.test(at.text))
  );
}

function publicNames(declaration: Declaration): string[] {
  let fields: readonly Field[] = [];
  if (declaration.kind === 'fn') fields = declaration.parameters;
  if (declaration.kind === 'struct') fields = declaration.members;
  const located = fields.filter(({ attributes }) => attributes.some(({ at }) => at.text === 'location'));
  return [...(isPublic(declaration) ? [declaration] : []), ...located].map(({ at }) => at.text);
}

function usedDeclarations(module: Module): Declaration[] {
  const all = [...module.keys()];
  const byName = new Map(all.filter((each) => 'attributes' in each).map((each) => [each.at.text, each]));
  const used = new Set(all.filter((each) => isPublic(each) || each.kind === 'directive'));
  for (const declaration of used) {
    for (const { text } of module.get(declaration) ?? []) used.add(byName.get(text) ?? declaration);
  }
  return all.filter((each) => used.has(each));
}

function shortName(index: number): string {
  const rest = Math.floor(index / LETTERS.length);
  return (rest ? shortName(rest - 1) : '') + LETTERS[index % LETTERS.length];
}

function shortNumber({ text }: Token): string {
  return /^\d+\.\d+$/.test(text) ? text.replace(/0+$/, '').replace(/^0\.(?=\d)/, '.') : text;
}
