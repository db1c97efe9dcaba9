import { preludeOf } from '../library/variables.js';
import { Cursor } from '../source/cursor.js';
import type { StageName } from '../source/dialect.js';
import { fail, quote } from '../source/faults.js';
import { preprocess } from '../source/preprocessor.js';
import { Checker, emptyDefinition } from './checker.js';
import { readDeclaration } from './declarations.js';
import { type Unit, variableOf } from './program.js';
import type { Prototype } from './prototypes.js';
import { readBraces } from './statements.js';
import { LONGEST } from './variables.js';

/** Checks one shader. Throws a `GlslFault` at the first thing that is wrong. */
export function compileUnit(source: string, stage: StageName): Unit {
  const { tokens, dialect } = preprocess(source, stage);
  const checker = new Checker(new Cursor(preprocess(preludeOf(dialect), stage).tokens), dialect);
  readAll(checker);
  checker.cursor = new Cursor(tokens);
  checker.inPrelude = false;
  readAll(checker);
  checkBuiltIns(checker);
  const { globals, functions, setup } = checker;
  return { dialect, globals, functions, setup };
}

function readAll(checker: Checker): void {
  const { cursor } = checker;
  while (cursor.next.kind !== 'end') {
    // GLSL has no empty declaration, but drivers take the semicolon that many put after a function.
    if (cursor.accept(';')) continue;
    const declared = readDeclaration(checker);
    if (Array.isArray(declared)) for (const statement of declared) checker.setup.body.push(statement);
    else readBody(checker, declared);
  }
}

function readBody(checker: Checker, { fn, parameters }: Prototype): void {
  const at = checker.cursor.next;
  if (fn.definition) fail(at, `${quote(fn.name)} is already defined`);
  const definition = emptyDefinition();
  const around = { checker, fn: { result: fn.result, returns: false } };
  checker.definition = fn.definition = definition;
  checker.scoped(() => {
    for (const { name, type, readOnly } of parameters) {
      const variable = variableOf({ name: name?.text ?? '', at: name ?? at, storage: 'local', type, readOnly });
      if (name) checker.declare(name, { kind: 'variable', variable });
      definition.variables.push(variable);
    }
    // GLSL ES 100 alone lets a function's body hide its parameters.
    const body = checker.dialect.version === 100 ? checker.scoped(() => readBraces(around)) : readBraces(around);
    definition.body.push({ kind: 'block', body });
  });
  checker.definition = checker.setup;
  if (fn.result.kind !== 'void' && !around.fn.returns) fail(at, `${quote(fn.name)} has no \`return\``);
  if (definition.callees.has(fn)) fail(at, `${quote(fn.name)} calls itself, and GLSL has no recursion`);
}

/** What can only be told of the built-in variables once the whole shader is read. */
function checkBuiltIns({ globals, dialect }: Checker): void {
  for (const { name, indices } of globals) {
    const longest = LONGEST.get(name) ?? Infinity;
    if ([...indices].some((index) => index >= longest))
      fail({ string: 0, line: 1, column: 1 }, `${quote(name)} has at most ${longest} elements`);
  }
  if (dialect.stage !== 'fragment') return;
  const colors = globals.filter(
    ({ storage, written, name }) => storage === 'out' && written && !name.startsWith('gl_FragDepth'),
  );
  if (colors.length > 1 && colors[0].name.startsWith('gl_')) {
    const [first, second] = colors;
    fail(
      second.name.startsWith('gl_') ? { string: 0, line: 1, column: 1 } : second.at,
      `a shader cannot write both ${quote(first.name)} and ${quote(second.name)}`,
    );
  }
  const own = globals.filter(({ storage, name }) => storage === 'out' && !name.startsWith('gl_'));
  const unplaced = own.find(({ location }) => location === undefined);
  if (dialect.es && own.length > 1 && unplaced)
    fail(unplaced.at, 'each of several outputs needs `layout(location = N)`');
}
