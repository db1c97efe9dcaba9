// The API reference, made from the doc comments in the built declarations.
import path from 'node:path';
import { Application, Converter } from 'typedoc';
import ts from 'typescript';
import { publicEntries } from './exports.mjs';

/** Writes a searchable site with a module for each public entry, and says whether that went without an error. */
export async function writeReference(folder) {
  const names = new Map(publicEntries().map(({ name, script }) => [script.replace(/\.js$/, '.d.ts'), name]));
  const app = await Application.bootstrap(
    {
      name: 'Triptych',
      entryPoints: [...names.keys()].map((file) => file.replaceAll(path.sep, '/')),
      readme: 'none',
      disableSources: true,
      excludeExternals: true,
      skipErrorChecking: true,
      validation: { notExported: false },
      logLevel: 'Warn',
    },
    [],
  );
  const compilerOptions = {
    module: ts.ModuleKind.NodeNext,
    strict: true,
    lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
    types: [],
  };
  app.options.setCompilerOptions([...names.keys()], compilerOptions, undefined);
  // A module is called what users import, not what its file is.
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const file = context.getSymbolFromReflection(reflection)?.declarations?.[0]?.fileName;
    if (file) reflection.name = names.get(path.resolve(file)) ?? reflection.name;
  });
  const project = await app.convert();
  if (project) await app.generateDocs(project, folder);
  return !!project && !app.logger.hasErrors();
}
