import { run } from '../calls/arguments.js';
import * as GL from '../constants.js';
import { LIMITS, type State } from './state.js';

/** The capabilities in `state.enabled`, each with the attribute group that saves it besides GL_ENABLE_BIT. */
export const GROUP_OF_CAPABILITY: ReadonlyMap<number, number> = /* @__PURE__ */ (() => {
  const groups: [number, number[]][] = [
    [GL.GL_COLOR_BUFFER_BIT, [GL.GL_ALPHA_TEST, GL.GL_BLEND, GL.GL_DITHER, GL.GL_COLOR_LOGIC_OP, GL.GL_INDEX_LOGIC_OP]],
    [GL.GL_DEPTH_BUFFER_BIT, [GL.GL_DEPTH_TEST]],
    [GL.GL_EVAL_BIT, [GL.GL_AUTO_NORMAL, ...run(GL.GL_MAP1_COLOR_4, 9), ...run(GL.GL_MAP2_COLOR_4, 9)]],
    [GL.GL_FOG_BIT, [GL.GL_FOG, GL.GL_COLOR_SUM]],
    [GL.GL_LIGHTING_BIT, [GL.GL_LIGHTING, GL.GL_COLOR_MATERIAL, ...run(GL.GL_LIGHT0, LIMITS.lights)]],
    [GL.GL_LINE_BIT, [GL.GL_LINE_SMOOTH, GL.GL_LINE_STIPPLE]],
    [GL.GL_MULTISAMPLE_BIT, run(GL.GL_MULTISAMPLE, 4)],
    [GL.GL_POINT_BIT, [GL.GL_POINT_SMOOTH, GL.GL_POINT_SPRITE]],
    [
      0,
      [
        GL.GL_VERTEX_PROGRAM_POINT_SIZE,
        GL.GL_VERTEX_PROGRAM_TWO_SIDE,
        GL.GL_PRIMITIVE_RESTART,
        GL.GL_RASTERIZER_DISCARD,
      ],
    ],
    [0, [GL.GL_TEXTURE_CUBE_MAP_SEAMLESS]],
    [GL.GL_POLYGON_BIT, [GL.GL_CULL_FACE, GL.GL_POLYGON_SMOOTH, GL.GL_POLYGON_STIPPLE]],
    [GL.GL_POLYGON_BIT, [GL.GL_POLYGON_OFFSET_POINT, GL.GL_POLYGON_OFFSET_LINE, GL.GL_POLYGON_OFFSET_FILL]],
    [GL.GL_SCISSOR_BIT, [GL.GL_SCISSOR_TEST]],
    [GL.GL_STENCIL_BUFFER_BIT, [GL.GL_STENCIL_TEST]],
    [GL.GL_TRANSFORM_BIT, [GL.GL_NORMALIZE, GL.GL_RESCALE_NORMAL, ...run(GL.GL_CLIP_PLANE0, LIMITS.clipPlanes)]],
  ];
  return new Map(groups.flatMap(([group, capabilities]) => capabilities.map((each) => [each, group] as const)));
})();

/** The capabilities of what is left out. They are always off. */
export const OMITTED_CAPABILITIES: Readonly<Record<string, number>> = {
  GL_DEPTH_CLAMP: GL.GL_DEPTH_CLAMP,
  GL_FRAMEBUFFER_SRGB: GL.GL_FRAMEBUFFER_SRGB,
  GL_SAMPLE_MASK: GL.GL_SAMPLE_MASK,
  GL_COLOR_TABLE: GL.GL_COLOR_TABLE,
  GL_POST_CONVOLUTION_COLOR_TABLE: GL.GL_POST_CONVOLUTION_COLOR_TABLE,
  GL_POST_COLOR_MATRIX_COLOR_TABLE: GL.GL_POST_COLOR_MATRIX_COLOR_TABLE,
  GL_CONVOLUTION_1D: GL.GL_CONVOLUTION_1D,
  GL_CONVOLUTION_2D: GL.GL_CONVOLUTION_2D,
  GL_SEPARABLE_2D: GL.GL_SEPARABLE_2D,
  GL_HISTOGRAM: GL.GL_HISTOGRAM,
  GL_MINMAX: GL.GL_MINMAX,
};

/** The name of a capability that is left out. Undefined for any other value. */
export function omittedName(capability: number): string | undefined {
  return Object.keys(OMITTED_CAPABILITIES).find((name) => OMITTED_CAPABILITIES[name] === capability);
}

/** Whether a capability is on. Undefined if the value is no capability. */
export function isEnabled({ enabled, texture }: State, capability: number): boolean | undefined {
  if (GROUP_OF_CAPABILITY.has(capability)) return enabled.has(capability);
  const unit = texture.units[texture.activeUnit];
  if (capability in unit.enabled) return unit.enabled[capability];
  return unit.gen[capability - GL.GL_TEXTURE_GEN_S]?.enabled ?? (omittedName(capability) ? false : undefined);
}

/** Turns a capability on or off. It is one that is not left out. */
export function setEnabled({ enabled, texture }: State, capability: number, on: boolean): void {
  const unit = texture.units[texture.activeUnit];
  if (GROUP_OF_CAPABILITY.has(capability)) enabled[on ? 'add' : 'delete'](capability);
  else if (capability in unit.enabled) unit.enabled[capability] = on;
  else unit.gen[capability - GL.GL_TEXTURE_GEN_S].enabled = on;
}
