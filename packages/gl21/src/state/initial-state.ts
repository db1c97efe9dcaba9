import * as GL from '../constants.js';
import {
  type CombineState,
  FIRST_SHARED_ATTRIBUTE,
  FIRST_SHARED_UNIT,
  LIMITS,
  type LightState,
  type MaterialState,
  type State,
  type StencilState,
  type TextureUnitState,
  type Vec4,
} from './state.js';
import { FIXED_TARGETS, TARGETS } from './targets.js';

const several = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));
const grey = (level: number): Vec4 => [level, level, level, 1];
const zeros = (): Vec4 => [0, 0, 0, 0];
const texCoords = (): Vec4[] => several(LIMITS.textureUnits, () => [0, 0, 0, 1]);

const light = (index: number): LightState => ({
  ambient: grey(0),
  diffuse: grey(index ? 0 : 1),
  specular: grey(index ? 0 : 1),
  position: [0, 0, 1, 0],
  spotDirection: [0, 0, -1],
  spotExponent: 0,
  spotCutoff: 180,
  attenuation: [1, 0, 0],
});

const material = (): MaterialState => ({
  ambient: grey(0.2),
  diffuse: grey(0.8),
  specular: grey(0),
  emission: grey(0),
  shininess: 0,
});

const combine = (operand: number): CombineState => ({
  mode: GL.GL_MODULATE,
  sources: [GL.GL_TEXTURE, GL.GL_PREVIOUS, GL.GL_CONSTANT],
  operands: [operand, operand, GL.GL_SRC_ALPHA],
  scale: 1,
});

const plane = (coordinate: number): Vec4 => [coordinate === 0 ? 1 : 0, coordinate === 1 ? 1 : 0, 0, 0];

const textureUnit = (): TextureUnitState => ({
  enabled: Object.fromEntries(FIXED_TARGETS.map((target) => [target, false])),
  bound: Object.fromEntries(Object.keys(TARGETS).map((target) => [target, 0])),
  envMode: GL.GL_MODULATE,
  envColor: zeros(),
  combineRgb: combine(GL.GL_SRC_COLOR),
  combineAlpha: combine(GL.GL_SRC_ALPHA),
  lodBias: 0,
  coordReplace: false,
  gen: several(4, (index) => ({
    enabled: false,
    mode: GL.GL_EYE_LINEAR,
    objectPlane: plane(index),
    eyePlane: plane(index),
  })),
});

const stencil = (): StencilState => ({
  func: GL.GL_ALWAYS,
  reference: 0,
  valueMask: 0xffffffff,
  writeMask: 0xffffffff,
  fail: GL.GL_KEEP,
  depthFail: GL.GL_KEEP,
  pass: GL.GL_KEEP,
});

const HINTS = [
  GL.GL_PERSPECTIVE_CORRECTION_HINT,
  GL.GL_POINT_SMOOTH_HINT,
  GL.GL_LINE_SMOOTH_HINT,
  GL.GL_POLYGON_SMOOTH_HINT,
  GL.GL_FOG_HINT,
  GL.GL_GENERATE_MIPMAP_HINT,
  GL.GL_TEXTURE_COMPRESSION_HINT,
  GL.GL_FRAGMENT_SHADER_DERIVATIVE_HINT,
];

/** The state of a new context whose window has the given size. */
export function initialState(width: number, height: number): State {
  const coordinates = texCoords();
  const unshared = several(FIRST_SHARED_ATTRIBUTE, (): Vec4 => [0, 0, 0, 1]);
  return {
    enabled: new Set([GL.GL_DITHER, GL.GL_MULTISAMPLE]),
    current: {
      color: grey(1),
      secondaryColor: grey(0),
      normal: [0, 0, 1],
      texCoords: coordinates,
      attributes: [...unshared, ...coordinates.slice(FIRST_SHARED_UNIT)],
      fogCoord: 0,
      edgeFlag: true,
      index: 1,
      raster: {
        valid: true,
        position: [0, 0, 0, 1],
        distance: 0,
        color: grey(1),
        secondaryColor: grey(0),
        texCoords: texCoords(),
      },
    },
    lighting: {
      lights: several(LIMITS.lights, light),
      materials: [material(), material()],
      ambient: grey(0.2),
      localViewer: false,
      twoSide: false,
      colorControl: GL.GL_SINGLE_COLOR,
      colorMaterialFace: GL.GL_FRONT_AND_BACK,
      colorMaterialMode: GL.GL_AMBIENT_AND_DIFFUSE,
      shadeModel: GL.GL_SMOOTH,
    },
    transform: { matrixMode: GL.GL_MODELVIEW, clipPlanes: several(LIMITS.clipPlanes, zeros) },
    viewport: { box: [0, 0, width, height], depthRange: [0, 1] },
    scissor: { box: [0, 0, width, height] },
    point: {
      size: 1,
      minSize: 0,
      maxSize: LIMITS.pointSize,
      attenuation: [1, 0, 0],
      fadeThreshold: 1,
      spriteOrigin: GL.GL_UPPER_LEFT,
    },
    line: { width: 1, stippleFactor: 1, stipplePattern: 0xffff },
    polygon: {
      cullFace: GL.GL_BACK,
      frontFace: GL.GL_CCW,
      modes: [GL.GL_FILL, GL.GL_FILL],
      offsetFactor: 0,
      offsetUnits: 0,
    },
    polygonStipple: { pattern: several(128, () => 0xff) },
    fog: { mode: GL.GL_EXP, color: zeros(), density: 1, start: 0, end: 1, coordSource: GL.GL_FRAGMENT_DEPTH, index: 0 },
    texture: { activeUnit: 0, units: several(LIMITS.imageUnits, textureUnit) },
    color: {
      clearValue: zeros(),
      mask: [true, true, true, true],
      alphaFunc: GL.GL_ALWAYS,
      alphaReference: 0,
      blendFactors: [GL.GL_ONE, GL.GL_ZERO, GL.GL_ONE, GL.GL_ZERO],
      blendEquations: [GL.GL_FUNC_ADD, GL.GL_FUNC_ADD],
      blendColor: zeros(),
      logicOp: GL.GL_COPY,
      drawBuffer: GL.GL_BACK,
      clearIndex: 0,
      indexMask: -1,
    },
    accumulation: { clearValue: zeros() },
    depth: { func: GL.GL_LESS, mask: true, clearValue: 1 },
    stencil: { faces: [stencil(), stencil()], clearValue: 0 },
    pixel: {
      zoom: [1, 1],
      scale: [1, 1, 1, 1],
      bias: zeros(),
      depthScale: 1,
      depthBias: 0,
      indexShift: 0,
      indexOffset: 0,
      mapColor: false,
      mapStencil: false,
      readBuffer: GL.GL_BACK,
    },
    multisample: { coverage: 1, invert: false },
    evaluators: {
      grid1: [[1, 0, 1]],
      grid2: [
        [1, 0, 1],
        [1, 0, 1],
      ],
    },
    hints: Object.fromEntries(HINTS.map((hint) => [hint, GL.GL_DONT_CARE])),
    list: { base: 0 },
  };
}
