// What the two stages of a program must agree on.
import type { Unit, Variable } from '../semantics/program.js';
import { isVarying } from '../semantics/storage.js';
import { elementOf, keyOf, type Type } from '../semantics/types.js';
import { quote, refuseLink } from '../source/faults.js';
import { globalKeyOf, linkStage, merged, type Stage } from './stage.js';

/** The stages of a program. OpenGL's fixed function may stand in for either. */
export interface Stages {
  readonly vertex?: Stage;
  readonly fragment?: Stage;
}

/** The outputs of a vertex shader that each built-in input of a fragment shader comes from: front, then back. */
export const COLOR_SOURCES: ReadonlyMap<string, readonly string[]> = new Map([
  ['gl_Color', ['gl_FrontColor', 'gl_BackColor']],
  ['gl_SecondaryColor', ['gl_FrontSecondaryColor', 'gl_BackSecondaryColor']],
]);

/** Links some shaders. Throws a `GlslFault` if they make no program. */
export function linkStages(units: readonly Unit[]): Stages {
  const [vertex, fragment] = ['vertex', 'fragment'].map((name) => {
    const own = units.filter(({ dialect }) => dialect.stage === name);
    return own.length ? linkStage(own) : undefined;
  });
  if (units.some(({ dialect }) => dialect.es)) {
    if (new Set(units.map(({ dialect }) => dialect.version)).size > 1)
      refuseLink('shaders in GLSL ES must all have one version');
    if (!vertex || !fragment) refuseLink('a program in GLSL ES needs both a vertex shader and a fragment shader');
  }
  if (vertex) checkVertex(vertex);
  if (vertex && fragment) checkVaryings(vertex, fragment);
  uniformsOf({ vertex, fragment });
  return { vertex, fragment };
}

/** The uniforms and uniform blocks of a program, each once. Of uniforms, those that no stage reaches are left out. */
export function uniformsOf({ vertex, fragment }: Stages): Variable[] {
  const uniforms = new Map<string, Variable>();
  const active = new Set<string>();
  for (const stage of [vertex, fragment]) {
    for (const [key, variable] of stage?.globals ?? []) {
      if (variable.storage !== 'uniform') continue;
      const earlier = uniforms.get(key);
      if (
        earlier &&
        earlier.precision !== variable.precision &&
        ((earlier.uses && variable.uses) || stage?.dialect.version === 300)
      ) {
        refuseLink(`the declarations of ${quote(variable.name)} differ in their precision`);
      }
      uniforms.set(key, earlier ? merged(earlier, variable) : variable);
      if (variable.block || stage?.active.has(variable)) active.add(key);
    }
  }
  return [...uniforms].flatMap(([key, variable]) => (active.has(key) ? variable : []));
}

function checkVertex({ globals, dialect }: Stage): void {
  const writes = (name: string) => globals.get(name)?.written;
  if (!dialect.es && dialect.version < 140 && !writes('gl_Position'))
    refuseLink('the vertex stage does not write `gl_Position`');
  if (writes('gl_ClipVertex') && writes('gl_ClipDistance'))
    refuseLink('the vertex stage writes both `gl_ClipVertex` and `gl_ClipDistance`');
}

/** The output of the vertex stage that has the name of an input, if there is one. */
export function outputFor(input: Variable, vertex: Stage): Variable | undefined {
  const output = vertex.globals.get(globalKeyOf({ ...input, storage: 'out' }));
  return output?.storage === 'out' ? output : undefined;
}

function interpolationsOf({ interpolation }: Variable, type: Type): string {
  return `${(type.kind === 'struct' ? type.members : []).map((member) => member.interpolation ?? 'smooth')} ${interpolation ?? 'smooth'}`;
}

function checkVaryings(vertex: Stage, fragment: Stage): void {
  for (const input of fragment.globals.values()) {
    if (!isVarying(input.storage, fragment.dialect)) continue;
    const refuse = (reason: string) => refuseLink(`the fragment stage's input ${quote(input.name)} ${reason}`);
    for (const color of COLOR_SOURCES.get(input.name)?.map((name) => vertex.globals.get(name)) ?? []) {
      if (input.uses && color?.written && color.interpolation !== input.interpolation)
        refuse(`is not interpolated as ${quote(color.name)} is`);
    }
    if (input.name.startsWith('gl_')) continue;
    const output = outputFor(input, vertex);
    if (!output) {
      if (input.uses) refuse('is no output of the vertex stage');
      continue;
    }
    if (keyOf(output.type) !== keyOf(input.type))
      refuse(`is ${input.type.name}, and differs from the vertex stage's ${output.type.name}`);
    const [given, taken] = [output, input].map((each) => interpolationsOf(each, elementOf(each.type)));
    if (given !== taken) refuse('is not interpolated as the vertex stage declares');
    if (!output.invariant !== !input.invariant && fragment.dialect.version !== 300)
      refuse('is invariant in only one stage');
    if (input.uses && !output.written && vertex.dialect.version <= 120) refuse('is not written by the vertex stage');
  }
}
