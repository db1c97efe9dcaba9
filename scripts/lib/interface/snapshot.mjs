// The public interface as text. It holds no comment, path or order of files, so only what users can see changes it.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { root } from '../workspace.mjs';
import { original } from './exports.mjs';

/** The committed description of the interface. */
export const SNAPSHOT = path.join(root, 'scripts', 'test', 'interface.txt');

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** The text of the snapshot for the present build, given its `readExports()`. */
export async function describeInterface(exports) {
  const { COMMANDS } = await import(pathToFileURL(path.join(root, 'dist', 'cli', 'commands', 'index.js')).href);
  const heading = '# The public interface. `npm run interface` writes this file.\n';
  return [heading, describeCommands(COMMANDS), describeExports(exports)].join('\n');
}

/** Each entry's declarations, and then those that they mention, however indirectly, and that no entry exports. */
export function describeExports({ checker, entries }) {
  const homes = new Map();
  const sections = entries.map(({ name: entry, file, symbols }) => {
    const lines = [...symbols.keys()].sort().map((name) => {
      const symbol = symbols.get(name);
      if (homes.has(symbol)) return `${name} of ${homes.get(symbol)}`;
      homes.set(symbol, entry);
      const notes = [name !== symbol.name && `as ${name}`, isTypeOnly(file, name, checker) && 'as a type alone'];
      return [...notes.filter(Boolean), declarationOf(symbol)].join(': ');
    });
    return section(entry, [...lines, ...file.statements.filter(ts.isModuleDeclaration).map(print)]);
  });

  const reached = new Set(homes.keys());
  const visit = (node) => {
    if (isProtected(node)) return;
    const mentioned = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (mentioned && statementsOf(original(mentioned, checker)).length) reached.add(original(mentioned, checker));
    ts.forEachChild(node, visit);
  };
  for (const symbol of reached) {
    // Nobody can call a function that is not exported: a type is made from its result.
    const resultAlone = symbol.flags & ts.SymbolFlags.Function && !homes.has(symbol);
    for (const node of symbol.declarations) visit(resultAlone ? node.type : node);
  }
  const unnamed = [...reached].filter((symbol) => !homes.has(symbol)).map(declarationOf);
  return [...sections, section('reachable, but not exported', unnamed.sort())].join('\n');
}

/** Each command's operands, and its flags with their values and defaults. */
function describeCommands(commands) {
  const describeFlag = ([name, { value, default: fallback, repeats }]) =>
    [`--${name}`, value, repeats && '(repeats)', fallback && `= ${fallback}`].filter(Boolean).join(' ');
  const sections = commands.map(({ name, operands, flags }) =>
    section(`triptych ${name} ${operands?.usage ?? ''}`.trim(), Object.entries(flags).map(describeFlag).sort()),
  );
  return sections.sort().join('\n');
}

function isProtected({ modifiers }) {
  return modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ProtectedKeyword);
}

function section(title, lines) {
  return `## ${title}\n\n${lines.join('\n')}\n`;
}

/** Whether a class or function reaches users only through `export type`, so that they cannot call it. */
function isTypeOnly(file, name, checker) {
  const module = checker.getSymbolAtLocation(file);
  const { flags } = original(checker.tryGetMemberInModuleExports(name, module), checker);
  return !!(flags & ts.SymbolFlags.Value) && !checker.getPropertyOfType(checker.getTypeOfSymbol(module), name);
}

/** The statements that declare a symbol at the top of a module; none for a member or a parameter. */
function statementsOf({ declarations = [] }) {
  return declarations
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(({ parent }) => parent && ts.isSourceFile(parent));
}

function declarationOf(symbol) {
  return statementsOf(symbol).map(print).join('\n');
}

function print(node) {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\(["'][^"']*["']\)\./g, '')
    .replace(/^ *(#private|protected .*);\n/gm, '')
    .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));
}
