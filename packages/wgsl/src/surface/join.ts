// Joins a user's functions to the scene shader.
import type { Shader, ShaderNeed } from '@triptych/core';
import { compileShader } from '../compile.js';
import { parseModule } from '../syntax/module.js';
import { fail, quote, reporting } from '../syntax/source.js';
import type { Declaration, Module } from '../syntax/tree.js';
import { text as SCENE_STAGES } from './surface.generated.js';

/** A user's functions, ready to be drawn with. */
export interface Joined {
  /** The user's source with stages that do nothing else. It has the uniform `uniforms`. */
  readonly alone: Shader;
  readonly hasUniforms: boolean;
  readonly surface: Shader;
  readonly edges: Shader | undefined;
  readonly needs: readonly ShaderNeed[];
}

const SURFACE =
  'struct Surface { position: vec3f, normal: vec3f, toViewer: vec3f, color: vec4f, scalar: f32, uv: vec2f }';

const STAGES_ALONE = `
@vertex fn surfaceVertexStage() -> @builtin(position) vec4f { return vec4f(joinedPosition(Surface()), 1); }
@fragment fn surfaceFragmentStage() -> @location(0) vec4f { return joinedColor(Surface()); }`;

/** The scene shader's own variables in the group that these join. */
const FIRST_BINDING = 3;

const RESULTS = { surfaceColor: /^vec4(f|<f32>)$/, surfacePosition: /^vec3(f|<f32>)$/ };

/** What the user's names are given in front, so that none meets one of the scene shader's. */
const PREFIX = 'user_';

let joinings = 0;

/** Checks a user's source, and compiles it. `textures` are the names by which it knows those. */
export function join(given: string, textures: readonly string[], label: string): Joined {
  const source = given.replace(/^\ufeff/, '');
  const module = reporting(label, () => checked(parseModule(source)));
  const declared = new Set([...module.keys()].map(({ at }) => at.text));
  const uniforms = declared.has('Uniforms');

  /** What stands between the user's declarations and the stages. */
  const glue = (prefix: string, bindingName: (kind: string, i: number) => string, colors = true) => {
    const buffer = prefix ? 'surfaceUniforms' : 'uniforms';
    const call = (name: string, otherwise: string) =>
      declared.has(name) ? `${prefix}${name}(surface${takesUniforms(module, name) ? `, ${buffer}` : ''})` : otherwise;
    const variables = [
      `var<uniform> ${buffer}: ${uniforms ? `${prefix}Uniforms` : 'vec4f'}`,
      ...textures.flatMap((_, i) => [
        `var ${bindingName('Texture', i)}: texture_2d<f32>`,
        `var ${bindingName('Sampler', i)}: sampler`,
      ]),
    ];
    return `
      ${SURFACE}
      ${variables.map((variable, i) => `@group(2) @binding(${FIRST_BINDING + i}) ${variable};`).join('\n')}
      fn joinedColor(surface: Surface) -> vec4f { return ${colors ? call('surfaceColor', 'surface.color') : 'surface.color'}; }
      fn joinedPosition(surface: Surface) -> vec3f { return ${call('surfacePosition', 'surface.position')}; }`;
  };

  // The user's text comes first, so that each mistake is reported at its own line.
  const usersName = (kind: string, i: number) => textures[i] + (kind === 'Sampler' ? kind : '');
  const alone = compileShader(source + glue('', usersName) + STAGES_ALONE, { label });

  const ownName = (kind: string, i: number) => `surface${kind}${i}`;
  const names = new Map<string, string>([
    ...[...declared].map((name) => [name, PREFIX + name] as const),
    ['uniforms', 'surfaceUniforms'],
    ...textures.flatMap((_, i) =>
      ['Texture', 'Sampler'].map((kind) => [usersName(kind, i), ownName(kind, i)] as const),
    ),
  ]);
  const compiled = (colors: boolean) =>
    compileShader(`${renamed(source, module, names)}${glue(PREFIX, ownName, colors)}\n${SCENE_STAGES}`, {
      label: `${label} ${++joinings}`,
    });
  return {
    alone,
    hasUniforms: uniforms,
    surface: compiled(true),
    edges: declared.has('surfacePosition') ? compiled(false) : undefined,
    needs: alone.entries.flatMap(({ needs }) => needs),
  };
}

function functionOf(module: Module, name: string): (Declaration & { kind: 'fn' }) | undefined {
  return [...module.keys()].filter((each) => each.kind === 'fn').find(({ at }) => at.text === name);
}

function takesUniforms(module: Module, name: string): boolean {
  return functionOf(module, name)?.parameters.length === 2;
}

/** Refuses what only a whole shader may have, and functions that do not fit their calls. */
function checked(module: Module): Module {
  for (const [declaration, tokens] of module) {
    const { at, kind } = declaration;
    if (kind === 'override') fail(at, 'a surface shader has no overrides; use a const, or a member of `Uniforms`');
    if (at.text === 'Surface' || at.text === 'uniforms') fail(at, `${quote(at.text)} is declared for you; remove this`);
    const attribute =
      'attributes' in declaration &&
      declaration.attributes.find((each) => /^(vertex|fragment|group)$/.test(each.at.text));
    if (attribute)
      fail(attribute.at, 'a surface shader has no stages or bindings of its own; give it `uniforms` and `textures`');
    if (!Object.hasOwn(RESULTS, at.text)) continue;
    const head = tokens
      .slice(
        0,
        tokens.findIndex(({ text }) => text === '{'),
      )
      .map(({ text }) => text)
      .join('');
    const result = /\(\p{XIDC}+:Surface(?:,\p{XIDC}+:Uniforms)?,?\)->(.*)$/u.exec(head)?.[1];
    if (!RESULTS[at.text as keyof typeof RESULTS].test(result ?? '')) {
      const type = at.text === 'surfaceColor' ? 'vec4f' : 'vec3f';
      fail(
        at,
        `${quote(at.text)} must be \`fn ${at.text}(surface: Surface, uniforms: Uniforms) -> ${type}\`; it may leave out the uniforms`,
      );
    }
  }
  if (!Object.keys(RESULTS).some((name) => functionOf(module, name))) {
    fail({ line: 1, column: 1 }, 'there is no function `surfaceColor` or `surfacePosition`; write one');
  }
  return module;
}

/** The source with other names for its declarations. Members keep theirs. */
function renamed(source: string, module: Module, names: ReadonlyMap<string, string>): string {
  let [text, done] = ['', 0];
  for (const [{ kind }, tokens] of module) {
    for (const [i, token] of tokens.entries()) {
      const isMember = /^[.@]$/.test(tokens[i - 1]?.text) || (kind === 'struct' && tokens[i + 1]?.text === ':');
      if (isMember || !names.has(token.text)) continue;
      text += source.slice(done, token.offset) + names.get(token.text);
      done = token.offset + token.text.length;
    }
  }
  return text + source.slice(done);
}
