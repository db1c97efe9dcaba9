// Reads what a TypeScript file takes from outside itself. Comments, strings and its own names do not count.
import ts from 'typescript';

const ANY_MEANING = ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;

/** For each file: its `imports`, the `globals` that it uses and the `coreNames` that it imports, each with its line. */
export function scanFiles(files) {
  // With no library and no other module in sight, a name that does not resolve is a global.
  const program = ts.createProgram(files, {
    noLib: true,
    noResolve: true,
    types: [],
    target: ts.ScriptTarget.Latest,
    moduleDetection: ts.ModuleDetectionKind.Force,
  });
  const checker = program.getTypeChecker();
  return new Map(files.map((file) => [file, scan(program.getSourceFile(file), checker)]));
}

function scan(source, checker) {
  const found = { imports: [], globals: [], coreNames: [] };
  const named = (node) => ({ name: node.text, line: source.getLineAndCharacterOfPosition(node.getStart()).line + 1 });
  const visit = (node) => {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier)) {
      found.imports.push({ ...named(specifier), typeOnly: source.isDeclarationFile || isTypeOnly(node) });
      if (specifier.text.startsWith('@triptych/core')) found.coreNames.push(...namesTakenBy(node).map(named));
    }
    if (ts.isIdentifier(node) && isGlobal(node, checker)) found.globals.push(named(node));
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}

function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) return node.arguments[0];
  return undefined;
}

/** `import { type A }` does not count: it still loads the module. */
function isTypeOnly(node) {
  return ts.isImportTypeNode(node) || Boolean((node.importClause ?? node).isTypeOnly);
}

function namesTakenBy(node) {
  const elements = (node.importClause?.namedBindings ?? node.exportClause)?.elements ?? [];
  return elements.map((element) => element.propertyName ?? element.name);
}

function isGlobal(node, checker) {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) return parent.expression.text === 'globalThis';
  const isLabel = [parent.name, parent.propertyName, parent.label, parent.qualifier].includes(node);
  if (isLabel && !ts.isShorthandPropertyAssignment(parent)) return false;
  if (ts.isQualifiedName(parent) && parent.right === node) return false;
  return !checker.resolveName(node.text, node, ANY_MEANING, false);
}
