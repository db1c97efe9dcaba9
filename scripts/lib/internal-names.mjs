// An app's minifier cannot shorten property names, because it cannot tell which are seen from outside. The build can.
// The analysis goes by spelling alone and errs towards keeping: one use that might be seen keeps a name everywhere.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { platformMembers } from './platform.mjs';
import { filesUnder, manifestOf } from './workspace.mjs';

const LETTERS = 'etinrsoaclfhdpmuvgbkwxyzjqETINRSOACLFHDPMUVGBKWXYZJQ';

/**
 * Short names for the members that the packages in `folders` declare and that no other code can see. A name is kept if
 * an entry leads to a type that has it, or it is in a stored format, a table of options, a string or the `platform`.
 * The entries of the `sealed` folders are imported by these packages alone.
 */
export function shortNames(folders, sealed, platform) {
  const files = [...folders, ...sealed].flatMap((folder) => filesUnder(path.join(folder, 'src')));
  const modules = new Map(files.filter((file) => file.endsWith('.ts')).map((file) => [file, parse(file)]));
  const kept = exposedNames(folders.flatMap(entriesOf), modules);
  const spelled = new Set();
  const [declared, defined] = [new Set(), new Set()];
  const uses = new Map();
  for (const module of modules.values()) {
    walk(module, (node) => {
      if (ts.isStringLiteralLike(node) || ts.isIdentifier(node)) spelled.add(node.text);
      if (ts.isStringLiteralLike(node)) kept.add(node.text);
      if (ts.isNamespaceImport(node) || ts.isImportSpecifier(node)) keepMembersOf(node.name.text, module, kept);
      if (!ts.isIdentifier(node) || !namesProperty(node)) return;
      uses.set(node.text, (uses.get(node.text) ?? 0) + 1);
      if (ts.isClassElement(node.parent) || ts.isTypeElement(node.parent)) declared.add(node.text);
      if (ts.isClassElement(node.parent) || ts.isObjectLiteralElement(node.parent)) defined.add(node.text);
    });
  }
  for (const name of platformMembers(platform, spelled)) kept.add(name);
  // A member that is declared and never defined describes someone else's object, such as a new extension.
  const internal = [...declared].filter((name) => defined.has(name) && /^[a-z]\w\w/.test(name) && !kept.has(name));
  internal.sort((a, b) => uses.get(b) - uses.get(a) || (a < b ? -1 : 1));
  const free = [...LETTERS, ...[...LETTERS].flatMap((first) => [...LETTERS].map((second) => first + second))].filter(
    (name) => !kept.has(name) && !uses.has(name),
  );
  return Object.fromEntries(internal.map((name, rank) => [name, free[rank]]));
}

function namesProperty(node) {
  const { parent } = node;
  if (ts.isBindingElement(parent)) return ts.isObjectBindingPattern(parent.parent);
  const kinds = [ts.isPropertyAccessExpression, ts.isObjectLiteralElement, ts.isClassElement, ts.isTypeElement];
  return parent.name === node && kinds.some((isKind) => isKind(parent));
}

/** Every name in the declarations that `entries` export, and in those that they mention, however indirectly. */
function exposedNames(entries, modules) {
  const names = new Set();
  const reached = new Set();
  const expose = (node) =>
    walk(node, (part) => {
      if (isHidden(part)) return true;
      if (ts.isIdentifier(part)) names.add(part.text);
    });
  const exposeExports = (file) => {
    if (reached.has(file)) return;
    reached.add(file);
    for (const statement of modules.get(file)?.statements ?? []) {
      if (statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) expose(statement);
      if (!ts.isExportDeclaration(statement)) continue;
      expose(statement);
      if (!statement.exportClause || ts.isNamespaceExport(statement.exportClause))
        exposeExports(path.resolve(path.dirname(file), statement.moduleSpecifier.text.replace(/\.js$/, '.ts')));
    }
  };
  entries.forEach(exposeExports);
  for (const module of modules.values()) {
    walk(module, (node) => {
      const callee = ts.isCallExpression(node) && node.expression.getText();
      if (callee === 'JSON.parse') expose(module);
      if (callee === 'check.options') expose(node);
    });
  }

  const declarations = [...modules.values()]
    .flatMap(({ statements }) => [...statements])
    .flatMap((each) => each.declarationList?.declarations ?? each.importClause?.namedBindings?.elements ?? each);
  const byName = new Map();
  for (const each of declarations) byName.set(each.name?.text, [...(byName.get(each.name?.text) ?? []), each]);
  for (const name of names) byName.get(name)?.forEach(expose);
  return names;
}

/** Whether `node` has no bearing on the type of what holds it. */
function isHidden(node) {
  const { parent } = node;
  if (node.name && ts.isPrivateIdentifier(node.name)) return true;
  if (node === parent?.body) return !!parent.type || ts.isConstructorDeclaration(parent);
  return node === parent?.initializer && !!parent.type;
}

/** What is imported may be a module, whose exports read like members, or a library's object. */
function keepMembersOf(namespace, module, kept) {
  walk(module, (node) => {
    if (ts.isPropertyAccessExpression(node) && node.expression.text === namespace) kept.add(node.name.text);
  });
}

function entriesOf(folder) {
  const targets = Object.values(manifestOf(folder).exports ?? {}).flatMap((target) => target.default ?? []);
  return targets.map((target) => path.join(folder, target.replace('dist', 'src').replace(/\.js$/, '.ts')));
}

function parse(file) {
  return ts.createSourceFile(file, fs.readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
}

/** Visits `node` and all below it, except below a node for which `visit` returns true. */
function walk(node, visit) {
  if (!visit(node)) ts.forEachChild(node, (child) => void walk(child, visit));
}
