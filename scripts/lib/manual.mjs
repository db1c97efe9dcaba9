// The manual's pages, and its examples as modules that can be compiled and run.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { root } from './workspace.mjs';

const FENCED = /^```(\w*)\n([\s\S]*?)^```$/gm;

/** The README and each page of `docs`, as a `name` from the root and its `text`. */
export function readPages() {
  const docs = fs.readdirSync(path.join(root, 'docs')).filter((file) => file.endsWith('.md'));
  return ['README.md', ...docs.sort().map((file) => `docs/${file}`)].map((name) => ({
    name,
    text: fs.readFileSync(path.join(root, name), 'utf8'),
  }));
}

/** A page without its fenced blocks. */
export function proseOf(text) {
  return text.replace(FENCED, '');
}

/**
 * A module for each `ts` block of a page, whose lines have their numbers in the page. A name that a block uses and does
 * not declare comes from an earlier block, or else is one of the `given` names, or else, in a fragment that imports
 * nothing, is looked up in `library`, a map from names to entries. So an example that shows imports shows them all.
 */
export function examplesOf({ name: page, text }, given, library) {
  const earlier = new Map();
  const blocks = [...text.matchAll(FENCED)].filter(([, language]) => language === 'ts');
  return blocks.map(({ 2: code, index }) => {
    const line = text.slice(0, index).split('\n').length + 1;
    const file = `${page.replace(/\W/g, '-')}-${line}.ts`;
    const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true);
    const declared = source.statements.flatMap(namesDeclaredBy);
    const isFragment = !source.statements.some(ts.isImportDeclaration);

    const opening = [`import { given } from '../given.js';`];
    for (const name of namesUsedIn(source)) {
      if (declared.some(({ text }) => text === name)) continue;
      if (earlier.has(name)) opening.push(`import { ${name} } from './${earlier.get(name)}';`);
      else if (given.includes(name)) opening.push(`const { ${name} } = await given();`);
      else if (isFragment && library.has(name)) opening.push(`import { ${name} } from '${library.get(name)}';`);
    }
    const passedOn = declared.filter((each) => !ts.isPartOfTypeOnlyImportOrExportDeclaration(each));
    for (const { text: name } of passedOn) earlier.set(name, file.replace(/ts$/, 'js'));
    const closing = `export { ${passedOn.filter(({ parent }) => !isExported(parent)).map((each) => each.text)} };`;
    return { page, line, file, code, module: `${opening.join(' ')}${'\n'.repeat(line - 1)}${code}${closing}\n` };
  });
}

function isExported(declaration) {
  return !!(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export);
}

/** The identifiers that a statement binds in its own scope. */
function namesDeclaredBy(node) {
  if (!node) return [];
  if (ts.isIdentifier(node)) return [node];
  const parts = node.declarationList?.declarations ??
    node.elements ?? [node.importClause, node.namedBindings, node.name];
  return parts.flatMap(namesDeclaredBy);
}

function namesUsedIn(node, names = new Set()) {
  const isMember = node.parent?.name === node && !ts.isShorthandPropertyAssignment(node.parent);
  if (ts.isIdentifier(node) && !isMember) names.add(node.text);
  ts.forEachChild(node, (child) => void namesUsedIn(child, names));
  return names;
}
