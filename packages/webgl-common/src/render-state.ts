import type { BlendComponent, Pipeline } from '@triptych/core';
import type { GL } from './context.js';

/** What a pass adds to the state of its pipelines. */
export interface PassState {
  /** Whether the vertex stage negates y, which turns every triangle round. */
  readonly flipped: boolean;
  /** Fragments along each side of a pixel. */
  readonly scale: number;
  readonly stencilReference: number;
}

/** One part of a pipeline's state. Parts with equal keys have the same effect. */
export interface StatePart {
  readonly key: string;
  apply(pass: PassState): void;
}

/** In the order of WebGL's constants, which follow each other from NEVER on. */
const COMPARISONS = ['never', 'less', 'equal', 'less-equal', 'greater', 'not-equal', 'greater-equal', 'always'];

const stencilOperations = (gl: GL) => ({
  keep: gl.KEEP,
  zero: gl.ZERO,
  replace: gl.REPLACE,
  invert: gl.INVERT,
  'increment-clamp': gl.INCR,
  'decrement-clamp': gl.DECR,
  'increment-wrap': gl.INCR_WRAP,
  'decrement-wrap': gl.DECR_WRAP,
});

const blendFactors = (gl: GL) => ({
  zero: gl.ZERO,
  one: gl.ONE,
  src: gl.SRC_COLOR,
  'src-alpha': gl.SRC_ALPHA,
  'src-alpha-saturated': gl.SRC_ALPHA_SATURATE,
  dst: gl.DST_COLOR,
  'dst-alpha': gl.DST_ALPHA,
  constant: gl.CONSTANT_COLOR,
  'one-minus-src': gl.ONE_MINUS_SRC_COLOR,
  'one-minus-src-alpha': gl.ONE_MINUS_SRC_ALPHA,
  'one-minus-dst': gl.ONE_MINUS_DST_COLOR,
  'one-minus-dst-alpha': gl.ONE_MINUS_DST_ALPHA,
  'one-minus-constant': gl.ONE_MINUS_CONSTANT_COLOR,
});

/** As numbers, because WebGL1 has no names for the last two. */
const BLEND_OPERATIONS = { add: 0x8006, subtract: 0x800a, 'reverse-subtract': 0x800b, min: 0x8007, max: 0x8008 };

/** Splits the fixed-function state of `pipeline` into parts, so that a change of pipeline sets only what differs. */
export function statePartsOf(gl: GL, { cull, frontFace, depth, stencil, blend, colorMask }: Pipeline): StatePart[] {
  const part = (value: unknown, apply: StatePart['apply']) => ({ key: JSON.stringify([value]), apply });
  const comparison = (name = 'always') => gl.NEVER + COMPARISONS.indexOf(name);
  const toggle = (capability: GLenum, on: unknown) => (on ? gl.enable(capability) : gl.disable(capability));
  return [
    part([cull, frontFace], ({ flipped }) => {
      toggle(gl.CULL_FACE, cull !== 'none');
      gl.cullFace(cull === 'front' ? gl.FRONT : gl.BACK);
      gl.frontFace((frontFace === 'cw') === flipped ? gl.CCW : gl.CW);
    }),
    part(depth, ({ scale }) => {
      toggle(gl.DEPTH_TEST, depth);
      toggle(gl.POLYGON_OFFSET_FILL, depth?.bias || depth?.slopeBias);
      if (!depth) return;
      gl.depthFunc(comparison(depth.compare));
      gl.depthMask(depth.write ?? true);
      // The slope is measured per fragment, and the bias is given per pixel.
      gl.polygonOffset((depth.slopeBias ?? 0) * scale, depth.bias ?? 0);
    }),
    part(stencil, ({ stencilReference }) => {
      toggle(gl.STENCIL_TEST, stencil);
      if (!stencil) return;
      const { front, back = front, readMask = 255, writeMask = 255 } = stencil;
      const code = (operation: keyof ReturnType<typeof stencilOperations> = 'keep') => stencilOperations(gl)[operation];
      for (const [side, face] of [[gl.FRONT, front] as const, [gl.BACK, back] as const]) {
        gl.stencilFuncSeparate(side, comparison(face.compare), stencilReference, readMask);
        gl.stencilOpSeparate(side, code(face.failOp), code(face.depthFailOp), code(face.passOp));
      }
      gl.stencilMask(writeMask);
    }),
    part(blend, () => {
      toggle(gl.BLEND, blend);
      if (!blend) return;
      const { color, alpha = color } = blend;
      const factors = (each: BlendComponent) =>
        [blendFactors(gl)[each.srcFactor], blendFactors(gl)[each.dstFactor]] as const;
      gl.blendEquationSeparate(BLEND_OPERATIONS[color.operation ?? 'add'], BLEND_OPERATIONS[alpha.operation ?? 'add']);
      gl.blendFuncSeparate(...factors(color), ...factors(alpha));
    }),
    part(colorMask, () => gl.colorMask(...colorMask)),
  ];
}

/** Lets a clear, a blit or a draw write every channel of every pixel unchanged. */
export function writeEverything(gl: GL): void {
  for (const test of [gl.SCISSOR_TEST, gl.DITHER, gl.SAMPLE_COVERAGE, gl.SAMPLE_ALPHA_TO_COVERAGE]) gl.disable(test);
  if ('RASTERIZER_DISCARD' in gl) gl.disable(gl.RASTERIZER_DISCARD);
  gl.colorMask(true, true, true, true);
  gl.depthMask(true);
  gl.stencilMask(255);
}
