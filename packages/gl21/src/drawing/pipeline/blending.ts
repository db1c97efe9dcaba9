// Blending and logic ops, in the device's terms.
import type { BlendComponent, BlendFactor, Capabilities, PipelineDescriptor } from '@triptych/core';
import * as GL from '../../constants.js';
import type { State } from '../../state/state.js';

/** How a fragment's colour joins the frame's. */
export interface Blending {
  readonly blend?: PipelineDescriptor['blend'];
  readonly constant?: readonly number[];
  /** What the shader does to the colour first: it takes one `bit` of each channel, if that is given, and scales and offsets it. */
  readonly ink?: readonly [scale: number, offset: number, bit?: number];
  /** Whether the blend works only on a frame whose bits have been inverted. */
  readonly invertsFrame?: boolean;
}

const FACTORS: Record<number, BlendFactor> = {
  [GL.GL_ZERO]: 'zero',
  [GL.GL_ONE]: 'one',
  [GL.GL_SRC_COLOR]: 'src',
  [GL.GL_ONE_MINUS_SRC_COLOR]: 'one-minus-src',
  [GL.GL_SRC_ALPHA]: 'src-alpha',
  [GL.GL_ONE_MINUS_SRC_ALPHA]: 'one-minus-src-alpha',
  [GL.GL_DST_COLOR]: 'dst',
  [GL.GL_ONE_MINUS_DST_COLOR]: 'one-minus-dst',
  [GL.GL_DST_ALPHA]: 'dst-alpha',
  [GL.GL_ONE_MINUS_DST_ALPHA]: 'one-minus-dst-alpha',
  [GL.GL_SRC_ALPHA_SATURATE]: 'src-alpha-saturated',
  [GL.GL_CONSTANT_COLOR]: 'constant',
  [GL.GL_ONE_MINUS_CONSTANT_COLOR]: 'one-minus-constant',
  [GL.GL_CONSTANT_ALPHA]: 'constant',
  [GL.GL_ONE_MINUS_CONSTANT_ALPHA]: 'one-minus-constant',
};

const OPERATIONS: Record<number, BlendComponent['operation']> = {
  [GL.GL_FUNC_ADD]: 'add',
  [GL.GL_FUNC_SUBTRACT]: 'subtract',
  [GL.GL_FUNC_REVERSE_SUBTRACT]: 'reverse-subtract',
  [GL.GL_MIN]: 'min',
  [GL.GL_MAX]: 'max',
};

const NO_BLENDING: Blending = {};

/** The blending that the state asks for, or why the device cannot do it. */
export function blendingOf({ enabled, color }: State, capabilities: Capabilities): Blending | string {
  if (enabled.has(GL.GL_COLOR_LOGIC_OP)) return logicOpOf(color.logicOp);
  if (!enabled.has(GL.GL_BLEND)) return NO_BLENDING;
  const { blendFactors: factors, blendEquations: equations, blendColor } = color;
  if (!capabilities.minMaxBlending && (equations.includes(GL.GL_MIN) || equations.includes(GL.GL_MAX))) {
    return 'GL_MIN and GL_MAX need capabilities.minMaxBlending, which this device lacks';
  }
  const component = (i: number): BlendComponent => ({
    operation: OPERATIONS[equations[i]],
    srcFactor: FACTORS[factors[2 * i]],
    dstFactor: FACTORS[factors[2 * i + 1]],
  });
  const blend = { color: component(0), alpha: component(1) };
  if (factors.every((factor) => factor < GL.GL_CONSTANT_COLOR)) return { blend };
  const [lesser, greater] = [Math.min(factors[0], factors[1]), Math.max(factors[0], factors[1])];
  if (greater < GL.GL_CONSTANT_ALPHA) return { blend, constant: [...blendColor] };
  if (lesser === GL.GL_CONSTANT_COLOR || lesser === GL.GL_ONE_MINUS_CONSTANT_COLOR) {
    return 'a blend function cannot use both the constant colour and the constant alpha';
  }
  return { blend, constant: blendColor.map(() => blendColor[3]) };
}

/** A logic op as the blend that agrees with it wherever a channel of the source, or of the frame, is 0 or 255. */
function logicOpOf(op: number): Blending {
  if (op === GL.GL_COPY) return NO_BLENDING;
  // No blend gives these two, but one gives the inverse of their result from the inverse of the frame.
  if (op === GL.GL_NAND) return { ...logicOpOf(GL.GL_AND_REVERSE), invertsFrame: true };
  if (op === GL.GL_OR_REVERSE) return { ...logicOpOf(GL.GL_NOR), invertsFrame: true };
  // The low bits of an op's name are its truth table.
  const gives = (source: number, frame: number) => (op >> (3 - 2 * source - frame)) & 1;
  // Blending makes 0 of two zeros, so the source may have to be inverted or replaced by 1.
  const zero = gives(0, 0);
  const constant = gives(0, 0) && gives(1, 0);
  const srcFactor = gives(1 - zero, 0) ? 'one-minus-dst' : 'zero';
  const dstFactor = (['zero', 'src', 'one-minus-src', 'one'] as const)[2 * gives(zero, 1) + gives(1 - zero, 1)];
  return { blend: { color: { srcFactor, dstFactor } }, ink: constant ? [0, 1] : zero ? [-1, 1] : undefined };
}
