// Names are those that the GLSL has, where possible, so that a shader's texts compress as one.
import { globalName, localName } from './glsl/writer.js';
import { isTypeName } from './semantics/expressions.js';
import { LIBRARY } from './semantics/library.js';
import { checkModule } from './semantics/module.js';
import type { Token } from './syntax/lexer.js';
import { parseModule } from './syntax/module.js';
import { reporting } from './syntax/source.js';
import type { Declaration, Module } from './syntax/tree.js';

/** Members that WGSL itself has. */
const BUILT_IN_MEMBER = /^([xyzw]{1,4}|[rgba]{1,4})$/;
/** Words that mean something to WGSL in some places, and may be a user's name in others. */
const CONTEXTUAL = ['function', 'private', 'uniform', 'bitcast'];
const DECLARES = ['let', 'var', 'const'];
const TAKES_WORDS = ['builtin', 'interpolate', 'diagnostic'];
/** Pairs of characters that would read as one token, or start a comment. */
const FUSES = /^(--|\+\+|&&|\|\||\/[/*]|->|<<|[-+*/%&|^<!=]=|\p{XID_Continue}{2})$/u;

type Names = Map<string, string>;

/**
 * The same module in fewer characters: with no comments, space or unused declarations, and with short names. Entries,
 * bindings and overrides keep theirs.
 */
export function minifyWgsl(source: string): string {
  const module = reporting('shader', () => parseModule(source));
  const declarations = usedDeclarations(module);
  const globals = globalNames(declarations, reporting('shader', () => checkModule(module)).ids);
  const members = memberNames(declarations);
  const texts = declarations.flatMap((declaration) => {
    const tokens = module.get(declaration) ?? [];
    const locals = declaration.kind === 'fn' ? localNames(tokens, globals) : undefined;
    let inWords = false;
    return tokens.map((token, i) => {
      const { text } = token;
      const [before, after] = [tokens[i - 1]?.text, tokens[i + 1]?.text];
      if (text === '(')
        inWords = before === 'diagnostic' || (TAKES_WORDS.includes(before) && tokens[i - 2]?.text === '@');
      if (text === ')') inWords = false;
      if (text === ',' && /^[)}]$/.test(after)) return '';
      if (token.kind === 'number') return shortNumber(token);
      if (before === '@' || inWords || declaration.kind === 'directive') return text;
      if (before === '.' && text === 'rgb' && !members.has(text)) return 'xyz';
      const isMember = before === '.' || (declaration.kind === 'struct' && after === ':');
      return (isMember ? members.get(text) : (globals.get(text) ?? locals?.get(text))) ?? text;
    });
  });
  return texts
    .map((text, i) => (i && FUSES.test(texts[i - 1].slice(-1) + text.slice(0, 1)) ? ` ${text}` : text))
    .join('');
}

function globalNames(declarations: readonly Declaration[], ids: ReadonlyMap<string, number>): Names {
  const names: Names = new Map(declarations.filter(isPublic).map(({ at }) => [at.text, at.text]));
  let spareId = Math.max(-1, ...ids.values()) + 1;
  for (const { at } of declarations.filter((each) => 'attributes' in each && !names.has(each.at.text))) {
    let name = globalName({ id: ids.get(at.text) ?? spareId++ });
    while (names.get(name) === name) name = globalName({ id: spareId++ });
    names.set(at.text, isPredeclared(at.text) ? at.text : name);
  }
  return names;
}

/** Tokens do not say whose member they are, so a member has one name in every struct that has it. */
function memberNames(declarations: readonly Declaration[]): Names {
  const lists = declarations.flatMap((each) => (each.kind === 'struct' ? [each.members] : []));
  // The structs that pass between stages choose first, as the GLSL has no names for the members of uniforms.
  lists.sort((a, b) => b[0].attributes.length - a[0].attributes.length);
  const structs = lists.map((members) => members.map(({ at }) => at.text));
  const names: Names = new Map(structs.flat().flatMap((name) => (BUILT_IN_MEMBER.test(name) ? [[name, name]] : [])));
  for (const member of structs.flat()) {
    const siblings = structs.filter((struct) => struct.includes(member)).flat();
    if (!names.has(member)) names.set(member, firstFreeName(siblings.map((sibling) => names.get(sibling))));
  }
  return names;
}

/** Names for a function's parameters and variables. One that hides a global is renamed with it. */
function localNames(tokens: readonly Token[], globals: Names): Names {
  const names: Names = new Map();
  tokens.forEach(({ kind, text }, i) => {
    const [before, after] = [tokens[i - 1]?.text, tokens[i + 1]?.text];
    const isParameter =
      after === ':' && /^[(),]$/.test(before) && !tokens.slice(0, i).some((each) => each.text === '{');
    const isVariable = DECLARES.includes(before) || (before === '>' && tokens[i - 4]?.text === 'var');
    if (kind === 'word' && (isParameter || isVariable) && !names.has(text) && !isPredeclared(text))
      names.set(text, firstFreeName([...names.values(), ...globals.values()]));
  });
  return names;
}

function firstFreeName(taken: readonly (string | undefined)[]): string {
  let index = 0;
  while (taken.includes(localName(index)) || isPredeclared(localName(index))) index++;
  return localName(index);
}

function isPredeclared(name: string): boolean {
  return CONTEXTUAL.includes(name) || LIBRARY.has(name) || isTypeName(name);
}

function isPublic(declaration: Declaration): boolean {
  if (declaration.kind === 'override') return true;
  return (
    'attributes' in declaration && declaration.attributes.some(({ at }) => /^(vertex|fragment|binding)$/.test(at.text))
  );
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

function shortNumber({ text }: Token): string {
  return /^\d+\.\d+$/.test(text) ? text.replace(/0+$/, '').replace(/^0\.(?=\d)/, '.') : text;
}
