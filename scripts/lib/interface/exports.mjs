// What the root package exports, read from the declarations that users get. It needs a full build.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { manifestOf, root } from '../workspace.mjs';

/** Each public entry of the package in `base`: the `name` that users import, and its built `script`. */
export function publicEntries(base = root) {
  const { name, exports } = manifestOf(base);
  return Object.entries(exports)
    .filter(([, target]) => target.endsWith('.js'))
    .map(([subpath, target]) => ({ name: path.posix.join(name, subpath), script: path.join(base, target) }));
}

/** A type checker, and each entry's `name`, `file` and `symbols`: a map from each exported name to what it stands for. */
export function readExports(base = root) {
  const declared = publicEntries(base).map(({ name, script }) => [name, script.replace(/\.js$/, '.d.ts')]);
  const files = declared.map(([, file]) => file);
  const missing = files.find((file) => !fs.existsSync(file));
  if (missing) throw new Error(`${missing} is missing: run \`npm run build\`.`);

  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const host = ts.createCompilerHost(options, true);
  const { getSourceFile } = host;
  // Other people's types are no part of our interface, and reading them would take most of the time.
  const isOurs = (file) => !path.relative(base, file).includes('node_modules');
  host.getSourceFile = (file, ...rest) => (isOurs(file) ? getSourceFile(file, ...rest) : undefined);
  const program = ts.createProgram(files, options, host);
  const checker = program.getTypeChecker();
  const entries = declared.map(([name, fileName]) => {
    const file = program.getSourceFile(fileName);
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(file));
    return { name, file, symbols: new Map(exported.map((each) => [each.name, original(each, checker)])) };
  });
  return { checker, entries };
}

/** What a symbol stands for, through any imports and exports. */
export function original(symbol, checker) {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The exports that have no doc comment, as `entry: name`. OpenGL's constants are described by its specification. */
export function undocumented({ checker, entries }) {
  return entries.flatMap(({ name: entry, symbols }) =>
    [...symbols]
      .filter(([name, symbol]) => !/^GLU?_/.test(name) && symbol.getDocumentationComment(checker).length === 0)
      .map(([name]) => `${entry}: ${name}`),
  );
}
