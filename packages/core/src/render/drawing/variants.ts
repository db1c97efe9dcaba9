import { pipelineOf } from '../../device/describe.js';
import type { Gpu } from '../../device/gpu.js';
import type { Pipeline } from '../../device/resources.js';
import { BITS, STREAMS, type Stream } from '../geometry/streams.js';
import { shader } from '../shaders/scene.generated.js';

/** What a draw asks of the shader and of the pipeline, as bits. The shader's overrides have the same names. */
export const TRAITS = {
  LINES: 1,
  POINTS: 2,
  ROUND: 4,
  LIT: 8,
  PHONG: 16,
  MATERIAL: 32,
  ANCHORED: 64,
  STREAMED: 128,
  TRANSFORMED: 256,
  CLIPPED: 512,
  TRANSLUCENT: 1024,
  ALWAYS: 2048,
  /** An 'always' entity drawn a second time, where it still shows. */
  AGAIN: 4096,
  FIELD: 2 ** 13,
  TEXTURED: 2 ** 14,
  DASHED: 2 ** 15,
  /** Faces that write depth and no colour. */
  UNSEEN: 2 ** 16,
};

/** Traits that do no harm to entities without them, and so need not split a page's draw. */
export const HARMLESS_TRAITS = TRAITS.ROUND | TRAITS.MATERIAL | TRAITS.ANCHORED;

/**
 * What a draw is for, where it does not simply draw:
 * - PEEL finds the depth of the next translucent layer, and LAYER blends that layer;
 * - PARITY flips a stencil bit for each face that one clip plane leaves, and CAP fills the plane where it is set.
 */
export type Role = 'PEEL' | 'LAYER' | 'PARITY' | 'CAP';

/** What a view asks of the shader and of the pipeline. */
export interface Setting {
  readonly lights: number;
  readonly pointLights: boolean;
  readonly planes: number;
  /** How far faces step back from the lines and points on them. */
  readonly slopeBias: number;
  readonly precise: boolean;
  readonly role: Role | '';
  /** The clip plane that is being capped. */
  readonly cut: number;
}

/** A text that differs for each setting. */
export function keyOf({ lights, pointLights, planes, slopeBias, precise, role, cut }: Setting): string {
  return `${lights}${planes}${slopeBias}${cut}${+pointLights}${+precise}${role}`;
}

/** A pipeline, with the streams that it reads. */
export interface Variant {
  readonly pipeline: Pipeline;
  readonly streams: readonly Stream[];
}

/** The attributes that each lean entry declares. */
const LEAN_STREAMS = {
  plain: BITS.position | BITS.color | BITS.stroke,
  sided: BITS.position | BITS.color | BITS.normal,
  full: 0,
};

// Caps borrow the stencil's highest bit, and leave it as they found it.
const FLIP = { front: { passOp: 'invert' }, writeMask: 128 } as const;
const WHERE_SET = { front: { compare: 'not-equal' }, readMask: 128 } as const;

const OVER = {
  color: { srcFactor: 'src-alpha', dstFactor: 'one-minus-src-alpha' },
  alpha: { srcFactor: 'one', dstFactor: 'one-minus-src-alpha' },
} as const;

/** The scene shader's pipelines, each made when first needed. */
export class Variants {
  readonly #gpu: Gpu;
  readonly #made = new Map<string, Variant>();

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  get(traits: number, depthOffset: number, view: Setting): Variant {
    // What a draw cannot feel is left out, so that a change of it compiles nothing.
    const lit = traits & TRAITS.LIT;
    const setting: Setting = {
      ...view,
      lights: lit && view.lights,
      pointLights: !!lit && view.pointLights,
      planes: traits & TRAITS.CLIPPED && view.planes,
      slopeBias: traits & (TRAITS.LINES | TRAITS.POINTS) ? 0 : view.slopeBias,
    };
    const unfelt = TRAITS.CLIPPED | (lit ? 0 : TRAITS.MATERIAL) | (setting.pointLights ? 0 : TRAITS.ANCHORED);
    const key = `${traits & ~unfelt} ${depthOffset} ${keyOf(setting)}`;
    let variant = this.#made.get(key);
    if (!variant) {
      variant = this.#create(traits & ~unfelt, depthOffset, setting);
      this.#made.set(key, variant);
    }
    return variant;
  }

  #create(traits: number, depthOffset: number, setting: Setting): Variant {
    const { lights, pointLights, planes, slopeBias, precise, role, cut } = setting;
    const looksUp = !!(traits & (TRAITS.FIELD | TRAITS.TEXTURED | TRAITS.DASHED));
    const has = (name: string) => name === role || !!(traits & TRAITS[name as keyof typeof TRAITS]);
    const stroked = has('LINES') || has('POINTS');
    const wanted =
      BITS.position |
      (+precise * BITS.low) |
      (+has('LIT') * BITS.normal) |
      (+has('STREAMED') * (BITS.color | (+has('MATERIAL') * BITS.material))) |
      (+has('ANCHORED') * BITS.anchor) |
      (+stroked * BITS.stroke) |
      (+looksUp * BITS.lookup);
    const streams = STREAMS.filter(({ bit }) => wanted & bit);
    const full = planes || role || looksUp || has('PHONG') || has('ROUND');
    const blends = has('TRANSLUCENT') && role !== 'PEEL';
    const compare = has('AGAIN') ? 'equal' : has('ALWAYS') ? 'always' : 'less-equal';
    const entry = full ? 'full' : has('LIT') && !stroked ? 'sided' : 'plain';
    const mono = entry === 'sided' && !has('STREAMED');
    const inputs = wanted & ~LEAN_STREAMS[entry] ? '' : mono ? 'Mono' : 'Lean';
    const pipeline = pipelineOf({
      label: 'scene',
      shader,
      vertex: `${entry}${inputs}Vertex`,
      fragment: `${entry}Fragment`,
      constants: {
        ...Object.fromEntries(shader.overrides.map(({ name }) => [name, has(name)])),
        PRECISE: precise,
        POINT_LIGHTS: pointLights,
        LIGHTS: lights,
        PLANES: planes,
        CUT: cut,
        DEPTH_OFFSET: depthOffset,
      },
      layouts: streams.map(({ name, format, words }) => ({ stride: 4 * words, attributes: { [name]: { format } } })),
      depth: role === 'PARITY' ? undefined : { compare, write: !blends, slopeBias },
      stencil: role === 'PARITY' ? FLIP : role === 'CAP' ? WHERE_SET : undefined,
      blend: blends ? OVER : undefined,
      colorMask: role === 'PARITY' || has('UNSEEN') ? [false, false, false, false] : undefined,
    });
    return { pipeline: this.#gpu.create(pipeline), streams };
  }
}
