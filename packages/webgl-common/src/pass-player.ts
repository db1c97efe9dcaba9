import type { Pass, Rectangle } from '@triptych/core';
import type { GL } from './context.js';
import type { Dialect } from './dialect.js';
import type { LinkedProgram } from './programs.js';
import { type PassState, writeEverything } from './render-state.js';
import type { NativePipeline, Step } from './steps.js';
import type { Surfaces } from './surfaces.js';
import type { VertexInput } from './vertex-input.js';

/** Plays the steps of one pass, setting only what differs from the step before. It assumes no state at its start. */
export class PassPlayer {
  readonly #gl: GL;
  readonly #dialect: Dialect;
  readonly #input: VertexInput;
  readonly #pass: PassState;
  #pipeline?: NativePipeline;
  #program: LinkedProgram | null = null;

  /** Binds the attachments of `pass`, and clears them. */
  constructor(gl: GL, dialect: Dialect, surfaces: Surfaces, input: VertexInput, pass: Pass) {
    const { colors, depth, clear, viewport, scissor, blendConstant = [0, 0, 0, 0], stencilReference = 0 } = pass;
    const attachments = depth ? [...colors, depth] : colors;
    const { texture, scale } = surfaces.get(attachments[0]);
    this.#gl = gl;
    this.#dialect = dialect;
    this.#input = input;
    this.#pass = { flipped: !dialect.clipControl, scale, stencilReference };

    surfaces.bindFramebuffer(attachments);
    input.reset();
    dialect.bindings.reset();
    writeEverything(gl);
    if (clear) clearAttachments(gl, clear);

    const scaled = ({ x, y, width, height }: Rectangle) =>
      [x * scale, y * scale, width * scale, height * scale] as const;
    gl.viewport(...scaled(viewport ?? { x: 0, y: 0, width: texture.width, height: texture.height }));
    if (scissor) {
      gl.enable(gl.SCISSOR_TEST);
      gl.scissor(...scaled(scissor));
    }
    gl.depthRange(0, 1);
    gl.blendColor(blendConstant[0], blendConstant[1], blendConstant[2], blendConstant[3]);
  }

  play(step: Step): void {
    const { pipeline, geometry, instances } = step;
    if (!step.count || !instances) return;
    if (pipeline !== this.#pipeline) this.#use(pipeline);
    const program = this.#program;
    if (!program) return;

    program.bindUniforms(step.uniforms);
    this.#dialect.bindings.bindTextures(program.units, step.textures);
    if (!program.instanceIndex) {
      this.#input.bind(geometry);
      this.#draw(step, instances);
      return;
    }
    for (let instance = 0; instance < instances; instance++) {
      this.#gl.uniform1f(program.instanceIndex, instance);
      this.#input.bindInstance(geometry, instance);
      this.#draw(step, 1);
    }
  }

  #use(pipeline: NativePipeline): void {
    const program = pipeline.program(this.#pass.scale).linked();
    if (program && program !== this.#program) this.#gl.useProgram(program.handle);
    const before = this.#pipeline?.state;
    for (let i = 0; i < pipeline.state.length; i++) {
      if (pipeline.state[i].key !== before?.[i].key) pipeline.state[i].apply(this.#pass);
    }
    this.#program = program;
    this.#pipeline = pipeline;
  }

  #draw({ mode, indexType, start, count }: Step, instances: number): void {
    if (instances > 1) {
      if (indexType) this.#dialect.instancing?.drawElementsInstanced(mode, count, indexType, start, instances);
      else this.#dialect.instancing?.drawArraysInstanced(mode, start, count, instances);
    } else if (indexType) this.#gl.drawElements(mode, count, indexType, start);
    else this.#gl.drawArrays(mode, start, count);
  }
}

function clearAttachments(gl: GL, { color, depth, stencil }: NonNullable<Pass['clear']>): void {
  let mask = 0;
  if (color) {
    gl.clearColor(color[0], color[1], color[2], color[3]);
    mask |= gl.COLOR_BUFFER_BIT;
  }
  if (depth !== undefined) {
    gl.clearDepth(depth);
    mask |= gl.DEPTH_BUFFER_BIT;
  }
  if (stencil !== undefined) {
    gl.clearStencil(stencil);
    mask |= gl.STENCIL_BUFFER_BIT;
  }
  if (mask) gl.clear(mask);
}
