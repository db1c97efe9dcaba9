import { type Capabilities, type Shader, TriptychError } from '@triptych/core';
import { checkCapabilities, pipelineOf } from '@triptych/core/internal';
import { compileWgsl, LIMITS, refuseLink } from '@triptych/glsl/internal';
import type { Sampling } from '../pipeline/bindings.js';
import { TRAITS } from '../pipeline/traits.js';
import { Block } from '../uniforms/block.js';
import { writeFragmentEntry } from './fragment-entry.js';
import type { Finder } from './lookups.js';
import type { Pair } from './pair.js';
import { Passage } from './passage.js';
import type { Moment, Plan } from './plan.js';
import { text as rasterisingText } from './rasterising.generated.js';
import type { UniformLayout } from './uniform-layout.js';
import { type VertexEntry, writeVertexEntry } from './vertex-entry.js';
import { Workbench } from './workbench.js';

/** The shader for a pair of stages under one plan, and how a draw feeds it. */
export interface Translation extends Omit<VertexEntry, 'text'> {
  readonly shader: Shader;
  readonly layout: UniformLayout;
  readonly block: Block;
  readonly finders: readonly Finder[];
  /** Whether a record must know its provoking vertex. */
  readonly flat: boolean;
}

const STROKE_TRAITS = ['LINES', 'POINTS', 'OUTLINE', 'SMOOTH', 'DASHED'] as const;

/** Throws a `GlslFault` if the device cannot run the result. */
export function translate(
  pair: Pair,
  plan: Plan,
  capabilities: Capabilities,
  findStipple: (moment: Moment) => Sampling,
): Translation {
  const bench = new Workbench(pair, plan, capabilities);
  const { module, layout, varyings, lookups } = bench;
  const passage = new Passage(bench);
  const { text, ...feeding } = writeVertexEntry(bench, passage);
  const fragmentText = writeFragmentEntry(bench, passage, findStipple);
  // WebGL1 would run them as signed ones.
  if (module.usesUnsigned && !capabilities.shaderFeatures.includes('glsl-300'))
    refuseLink('this device has no unsigned integers; use int');
  const constants = STROKE_TRAITS.map((name) => `const ${name} = ${bench.has(TRAITS[name])};`);
  const source = [
    module.text,
    ...constants,
    rasterisingText,
    layout.text,
    varyings.struct(LIMITS.VaryingFloats / 4),
    text,
    fragmentText,
  ];
  const shader = compileWgsl(source.join('\n'), 'GLSL program');
  try {
    checkCapabilities(pipelineOf({ label: 'GLSL program', shader, layouts: feeding.layouts }), capabilities);
  } catch (error) {
    if (!(error instanceof TriptychError)) throw error;
    // A place in the translation would mean nothing to the author.
    refuseLink(
      error.message.replace(/^pipeline "[^"]*"/, 'the program').replace(/shader "[^"]*", line \d+, column \d+: /, ''),
    );
  }
  const block = new Block(shader.bindings.filter(({ type }) => type === 'uniform')[0]);
  return { ...feeding, shader, layout, block, finders: lookups.finders, flat: passage.provoked.length > 0 };
}
