import { type Shader, TriptychError } from '@triptych/core';
import { compileShader } from '@triptych/wgsl';
import type { Stage } from '../link/stage.js';
import type { Fn } from '../semantics/program.js';
import { refuseLink } from '../source/faults.js';
import { functionNameOf, resultVariableOf } from './expressions.js';
import type { Module } from './module.js';
import { writeBareReturn, writeStatements } from './statements.js';
import { Writer } from './writer.js';

/**
 * Adds a stage's functions to a module. Gives the statement that runs the stage once, from its inputs to its outputs,
 * which are the module's private variables.
 */
export function writeStage(stage: Stage, module: Module): string {
  const names = [...stage.functions.values()].map((fn) =>
    functionNameOf(fn, { module, stage }, (name) => functionText(fn, name, new Writer(module, stage))),
  );
  const writer = new Writer(module, stage);
  const [setup] = writer.capture(() =>
    writeStatements(
      stage.setups.flatMap(({ body }) => body),
      writer,
    ),
  );
  return `${module.declared(stage.name, stage.name, (name) => `fn ${name}() {\n${setup}\n${names.at(-1)}();\n}`)}();`;
}

function functionText(fn: Required<Fn>, name: string, writer: Writer): string {
  const { module } = writer;
  const { variables, body } = fn.definition;
  const parameters = fn.parameters.map(
    ({ type, passing }, i) =>
      `p${i}: ${passing === 'in' ? module.typeName(type) : `ptr<function, ${module.typeName(type)}>`}`,
  );
  const [statements] = writer.capture(() => {
    for (const [i, variable] of variables.entries()) {
      if (fn.parameters[i].passing !== 'in') writer.bind(variable, `(*p${i})`);
      else writer.bind(variable, variable.written ? writer.scratch(variable.type, `p${i}`) : `p${i}`);
    }
    writeStatements(body, writer, fn);
    writeBareReturn(writer, fn);
  });
  const returns = fn.result.kind !== 'void' && !resultVariableOf(fn, writer);
  return `fn ${name}(${parameters})${returns ? ` -> ${module.typeName(fn.result)}` : ''} {\n${statements}\n}`;
}

/** Translates a program's WGSL for every backend. What passes the translator's limits is a fault of linking. */
export function compileWgsl(source: string, label: string): Shader {
  try {
    return compileShader(source, { label });
  } catch (error) {
    if (!(error instanceof TriptychError)) throw error;
    return refuseLink(`the program cannot be translated: ${error.message.replace(/^.*?column \d+: /, '')}`);
  }
}
