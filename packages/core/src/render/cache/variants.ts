import { pipelineOf } from '../../device/describe.js';
import type { VertexLayout } from '../../device/descriptors.js';
import { VERTEX_FORMATS } from '../../device/formats.js';
import type { Pipeline } from '../../device/resources.js';
import type { Shader } from '../../device/shader.js';
import type { UncheckedDevice } from '../../device/unchecked-device.js';
import { pipelinesOf } from '../../draw-kit/pipeline-cache.js';
import { STREAMS, type StreamName } from '../plan/streams.js';
import { TRAITS } from '../plan/traits.js';
import { shader } from '../shaders/scene.generated.js';

/** The scene shader. WGSL cannot say that a texture may hold floats that cannot be filtered. */
export const sceneShader: Shader = /* @__PURE__ */ withUnfilteredTable(shader);

function withUnfilteredTable(given: Shader): Shader {
  return { ...given, bindings: given.bindings.map((each) => ({ ...each, unfiltered: each.name.startsWith('table') })) };
}

/**
 * What a draw is for, where it does not simply draw:
 * - PEEL finds the depth of the next translucent layer, and LAYER blends that layer;
 * - PARITY flips a stencil bit for each face that one clip plane leaves, and CAP fills the plane where it is set;
 * - AGAIN draws what passes any depth test a second time, where it still shows.
 */
export type Role = 'PEEL' | 'LAYER' | 'PARITY' | 'CAP' | 'AGAIN';

/** What a view asks of the shader and of the pipeline. */
export interface Setting {
  readonly lights: number;
  readonly pointLights: boolean;
  readonly planes: number;
  /** How far faces step back from the lines and points on them. */
  readonly slopeBias: number;
  readonly precise: boolean;
  /** Whether there are several samples, so that grid lines should be smooth too. */
  readonly smooth: boolean;
  readonly role: Role | '';
  /** The clip plane that is being capped. */
  readonly cut: number;
}

/** A text that differs for each setting. */
export function keyOf({ lights, pointLights, planes, slopeBias, precise, smooth, role, cut }: Setting): string {
  return `${lights}${planes}${slopeBias}${cut}${+pointLights}${+precise}${+smooth}${role}`;
}

/** A pipeline, with the streams that it reads. If it reads the table, the numbers of the rows follow those. */
export interface Variant {
  readonly pipeline: Pipeline;
  readonly streams: readonly StreamName[];
}

// Caps borrow the stencil's highest bit, and leave it as they found it.
const FLIP = { front: { passOp: 'invert' }, writeMask: 128 } as const;
const WHERE_SET = { front: { compare: 'not-equal' }, readMask: 128 } as const;

/** Blends what is translucent over what is there. */
export const OVER = {
  color: { srcFactor: 'src-alpha', dstFactor: 'one-minus-src-alpha' },
  alpha: { srcFactor: 'one', dstFactor: 'one-minus-src-alpha' },
} as const;

/** The variant of the scene shader that draws with these traits in a view. */
export function variantOf(gpu: UncheckedDevice, given: number, view: Setting): Variant {
  // What a draw cannot feel is left out, so that a change of it compiles nothing.
  const lit = given & TRAITS.LIT;
  const setting: Setting = {
    ...view,
    lights: lit && view.lights,
    pointLights: !!lit && view.pointLights,
    planes: given & TRAITS.CLIPPED && view.planes,
    slopeBias: given & (TRAITS.LINES | TRAITS.POINTS) ? 0 : view.slopeBias,
    smooth: !!(given & TRAITS.LINED) && view.smooth,
  };
  const traits =
    given & ~(TRAITS.CLIPPED | (setting.pointLights ? 0 : TRAITS.ANCHORED) | (view.precise ? 0 : TRAITS.DOUBLES));
  const readFor = {
    low: TRAITS.DOUBLES,
    normal: TRAITS.LIT,
    color: TRAITS.STREAMED,
    anchor: TRAITS.ANCHORED,
    direction: TRAITS.LINES,
    corner: TRAITS.POINTS,
    cell: TRAITS.LINED,
    lookup: TRAITS.FIELD | TRAITS.TEXTURED,
  };
  const streams = (Object.keys(STREAMS) as StreamName[]).filter(
    (name) => name === 'position' || traits & readFor[name],
  );
  const create = () => gpu.create(describe(traits, setting, streams));
  return { pipeline: pipelinesOf(gpu).get(`scene ${traits} ${keyOf(setting)}`, create), streams };
}

function describe(traits: number, setting: Setting, streams: readonly StreamName[]): Pipeline {
  const { lights, pointLights, planes, slopeBias, precise, smooth, role, cut } = setting;
  const has = (name: string) => name === role || !!(traits & TRAITS[name as keyof typeof TRAITS]);
  const layouts = streams.map((name): VertexLayout => {
    const { attribute = name, format } = STREAMS[name];
    return { stride: VERTEX_FORMATS[format].bytes, attributes: { [attribute]: { format } } };
  });
  if (has('TABLE')) {
    layouts.push({
      stride: 4,
      stepMode: has('COPIES') ? 'instance' : 'vertex',
      attributes: { number: { format: 'float32' } },
    });
  }
  const full = planes || ['PEEL', 'LAYER', 'FIELD', 'TEXTURED', 'DASHED', 'PHONG', 'ROUND'].some(has);
  const sided = has('LIT') && !has('LINES') && !has('POINTS');
  const varyings = full ? 'full' : has('LINED') ? 'lined' : sided ? 'sided' : 'plain';
  const general = `${varyings}${has('TABLE') ? 'Table' : ''}`;
  const lean = shader.entries.find(({ name }) => name === `${general}Lean`);
  const isLean = layouts.every(({ attributes }) => lean?.locations.some(({ name }) => name in attributes));
  const blends = has('TRANSLUCENT') && role !== 'PEEL';
  const compare = has('AGAIN') ? 'equal' : has('ALWAYS') ? 'always' : 'less-equal';
  return pipelineOf({
    label: 'scene',
    shader: sceneShader,
    vertex: isLean ? lean?.name : general,
    fragment: `${varyings}${full && has('LINED') ? 'Lined' : ''}Fragment`,
    constants: {
      ...Object.fromEntries(shader.overrides.map(({ name }) => [name, has(name)])),
      PRECISE: precise,
      SMOOTH: smooth,
      POINT_LIGHTS: pointLights,
      LIGHTS: lights,
      PLANES: planes,
      CUT: cut,
    },
    layouts,
    depth: role === 'PARITY' ? undefined : { compare, write: !blends, slopeBias },
    stencil: role === 'PARITY' ? FLIP : role === 'CAP' ? WHERE_SET : undefined,
    blend: blends ? OVER : undefined,
    colorMask: role === 'PARITY' || has('UNSEEN') ? [false, false, false, false] : undefined,
  });
}
