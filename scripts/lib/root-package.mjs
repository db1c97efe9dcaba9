// Puts the `triptych` package together. Its table is `exports` and `bin` in the root's package.json, where
// `./dist/NAME/FILE` stands for `packages/NAME/dist/FILE`. Each package that the table needs is copied once, and its
// imports of the others are made relative, so all entries share one core and stay one module for each source file.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { STANDALONE } from './standalone.mjs';
import { filesUnder, manifestOf, relative, root, writeIfChanged } from './workspace.mjs';

const SCOPED = /^@triptych\/([^/]+)(.*)$/;

/** The folder names of the packages that the root package holds: those in its table, and all that they depend on. */
export function partsOf(base = root) {
  const { exports, bin } = manifestOf(base);
  const targets = [...Object.values(exports), ...Object.values(bin)];
  const parts = new Set(targets.flatMap((target) => /^(?:\.\/)?dist\/([^/]+)\//.exec(target)?.[1] ?? []));
  for (const part of parts) {
    for (const name of Object.keys(manifestOfPart(part, base).dependencies ?? {})) {
      if (SCOPED.test(name)) parts.add(SCOPED.exec(name)[1]);
    }
  }
  return [...parts];
}

/** The parsed `package.json` of `packages/PART`. */
export function manifestOfPart(part, base = root) {
  return manifestOf(path.join(base, 'packages', part));
}

/** Where the root package keeps the module that `@triptych/NAME/ENTRY` names, or undefined if there is none. */
export function placeOf(specifier, base = root) {
  const [, part, entry] = SCOPED.exec(specifier);
  return manifestOfPart(part, base).exports?.[`.${entry}`]?.default.replace('./dist/', `./dist/${part}/`);
}

/** Writes the root's `dist` from the packages' own. Returns a message for each import that leads nowhere. */
export function buildRootPackage(base = root) {
  const problems = [];
  const stale = new Set(filesUnder(path.join(base, 'dist')).filter((file) => path.dirname(file) !== STANDALONE));
  for (const part of partsOf(base)) {
    const built = path.join(base, 'packages', part, 'dist');
    for (const file of filesUnder(built)) {
      const copy = path.join(base, 'dist', part, path.relative(built, file));
      stale.delete(copy);
      if (!/\.(js|ts)$/.test(file)) {
        fs.cpSync(file, copy);
        continue;
      }
      const text = withImports(fs.readFileSync(file, 'utf8'), (specifier) => {
        const place = placeOf(specifier, base);
        if (place) return relative(path.join(base, place), path.dirname(copy)).replace(/^(?!\.)/, './');
        problems.push(`${relative(file, base)} imports ${specifier}, which is no entry`);
        return specifier;
      });
      writeIfChanged(copy, text);
    }
  }
  for (const file of stale) fs.rmSync(file, { force: true });
  return problems;
}

/** Replaces the name in each import of a Triptych package. One in a string, such as a page's source, stays. */
function withImports(text, replace) {
  if (!text.includes('@triptych/')) return text;
  const imports = ts.preProcessFile(text).importedFiles.filter(({ fileName }) => SCOPED.test(fileName));
  return imports.reduceRight((rest, { fileName, pos }) => {
    const start = rest.indexOf(fileName, pos);
    return rest.slice(0, start) + replace(fileName) + rest.slice(start + fileName.length);
  }, text);
}
