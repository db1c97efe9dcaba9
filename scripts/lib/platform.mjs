// What the language and browsers define, from TypeScript's declarations. Patterns read them far faster than its parser.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const DECLARATION = /^(?:interface|type|declare \w+) (\w+)(.*)((?:\n +.*)*)/gm;
const MEMBER = /^ +(?:readonly |[gs]et )?"?(\w+)"?\??[:(<]/;

/** The declarations of the `language` and of the `browser`, as text. */
export function readPlatform() {
  const folder = path.dirname(ts.getDefaultLibFilePath({}));
  const read = (pattern) =>
    fs
      .readdirSync(folder)
      .filter((file) => pattern.test(file))
      .map((file) => fs.readFileSync(path.join(folder, file), 'utf8'))
      .join('\n')
      .replaceAll('\r', '');
  return { language: read(/^lib\.es.*\.d\.ts$/), browser: read(/^lib\.dom.*\.d\.ts$/) };
}

/**
 * The members of the platform that code can meet if it has only the words in `spelled`: all of the language's, and
 * those of each browser type that it names, or comes by through a member that it names.
 */
export function platformMembers({ language, browser }, spelled) {
  const members = new Set(language.split('\n').flatMap((line) => MEMBER.exec(line)?.[1] ?? []));
  const declarations = new Map();
  for (const [, name, head, body] of browser.replace(/\/\*\*.*?\*\//gs, '').matchAll(DECLARATION))
    declarations.set(name, [...(declarations.get(name) ?? []), head, ...body.split('\n')]);
  const reached = new Set(spelled);
  for (const name of reached) {
    for (const line of declarations.get(name) ?? []) {
      const member = MEMBER.exec(line)?.[1];
      if (member) members.add(member);
      if (!member || spelled.has(member)) for (const type of line.match(/\b[A-Z]\w*/g) ?? []) reached.add(type);
    }
  }
  return members;
}
