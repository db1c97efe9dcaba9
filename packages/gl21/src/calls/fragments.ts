import * as GL from '../constants.js';
import type { Context } from '../context.js';
import type { StencilState } from '../state/state.js';
import { assign, type Flag, isOneOf, run, saturate, sidesOf } from './arguments.js';

/** The per-fragment operations, the write masks and the clear values. */
export function fragmentCalls(context: Context) {
  const { color, depth, stencil, multisample } = context.state;
  const comparisons = run(GL.GL_NEVER, 8);
  const targetFactors = [GL.GL_ZERO, GL.GL_ONE, ...run(GL.GL_SRC_COLOR, 8), ...run(GL.GL_CONSTANT_COLOR, 4)];
  const sourceFactors = [...targetFactors, GL.GL_SRC_ALPHA_SATURATE];
  const equations = [GL.GL_FUNC_ADD, GL.GL_FUNC_SUBTRACT, GL.GL_FUNC_REVERSE_SUBTRACT, GL.GL_MIN, GL.GL_MAX];
  const operations = [GL.GL_ZERO, GL.GL_INVERT, ...run(GL.GL_KEEP, 4), GL.GL_INCR_WRAP, GL.GL_DECR_WRAP];
  const isComparison = (func: number) => isOneOf(context, func, comparisons, 'comparison');

  function glBlendFuncSeparate(srcRgb: number, dstRgb: number, srcAlpha: number, dstAlpha: number): void {
    const factors = [srcRgb, dstRgb, srcAlpha, dstAlpha];
    const fits = (factor: number, i: number) =>
      i % 2
        ? isOneOf(context, factor, targetFactors, 'destination factor')
        : isOneOf(context, factor, sourceFactors, 'source factor');
    if (factors.every(fits)) assign(color.blendFactors, factors);
  }

  function glBlendEquationSeparate(rgb: number, alpha: number): void {
    if ([rgb, alpha].every((each) => isOneOf(context, each, equations, 'blend equation')))
      assign(color.blendEquations, [rgb, alpha]);
  }

  function setStencil(face: number, changes: Partial<StencilState>): void {
    for (const side of sidesOf(context, face)) Object.assign(stencil.faces[side], changes);
  }

  function glStencilFuncSeparate(face: number, func: number, reference: number, mask: number): void {
    if (isComparison(func)) setStencil(face, { func, reference: reference | 0, valueMask: mask >>> 0 });
  }

  function glStencilOpSeparate(face: number, fail: number, depthFail: number, pass: number): void {
    const known = [fail, depthFail, pass].every((each) => isOneOf(context, each, operations, 'stencil operation'));
    if (known) setStencil(face, { fail, depthFail, pass });
  }

  return {
    compiled: {
      glAlphaFunc(func: number, reference: number): void {
        if (isComparison(func)) Object.assign(color, { alphaFunc: func, alphaReference: saturate(reference) });
      },
      glBlendFunc: (source: number, target: number): void => glBlendFuncSeparate(source, target, source, target),
      glBlendFuncSeparate,
      glBlendEquation: (equation: number): void => glBlendEquationSeparate(equation, equation),
      glBlendEquationSeparate,
      glBlendColor: (r: number, g: number, b: number, a: number): void =>
        assign(color.blendColor, [r, g, b, a].map(saturate)),
      glLogicOp(operation: number): void {
        if (isOneOf(context, operation, run(GL.GL_CLEAR, 16), 'logical operation')) color.logicOp = operation;
      },
      glColorMask: (r: Flag, g: Flag, b: Flag, a: Flag): void => assign(color.mask, [r, g, b, a].map(Boolean)),
      glClearColor: (r: number, g: number, b: number, a: number): void =>
        assign(color.clearValue, [r, g, b, a].map(saturate)),
      glSampleCoverage(coverage: number, invert: Flag): void {
        Object.assign(multisample, { coverage: saturate(coverage), invert: !!invert });
      },
      glDepthFunc(func: number): void {
        if (isComparison(func)) depth.func = func;
      },
      glDepthMask(writes: Flag): void {
        depth.mask = !!writes;
      },
      glClearDepth(value: number): void {
        depth.clearValue = saturate(value);
      },
      glStencilFunc: (func: number, reference: number, mask: number): void =>
        glStencilFuncSeparate(GL.GL_FRONT_AND_BACK, func, reference, mask),
      glStencilFuncSeparate,
      glStencilOp: (fail: number, depthFail: number, pass: number): void =>
        glStencilOpSeparate(GL.GL_FRONT_AND_BACK, fail, depthFail, pass),
      glStencilOpSeparate,
      glStencilMask: (mask: number): void => setStencil(GL.GL_FRONT_AND_BACK, { writeMask: mask >>> 0 }),
      glStencilMaskSeparate: (face: number, mask: number): void => setStencil(face, { writeMask: mask >>> 0 }),
      glClearStencil(value: number): void {
        stencil.clearValue = value | 0;
      },
    },
  };
}
