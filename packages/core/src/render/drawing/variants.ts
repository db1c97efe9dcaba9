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
};

/** Traits that do no harm to entities without them, and so need not split a page's draw. */
export const HARMLESS_TRAITS = TRAITS.ROUND | TRAITS.MATERIAL | TRAITS.ANCHORED;

/** What a view asks of the shader and of the pipeline. */
export interface Setting {
  readonly lights: number;
  readonly pointLights: boolean;
  readonly planes: number;
  /** How far faces step back from the lines and points on them. */
  readonly slopeBias: number;
  readonly precise: boolean;
}

/** A number that differs for each setting. */
export function keyOf({ lights, pointLights, planes, slopeBias, precise }: Setting): number {
  return lights | (planes << 4) | (slopeBias << 7) | (+pointLights << 10) | (+precise << 11);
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

const OVER = {
  color: { srcFactor: 'src-alpha', dstFactor: 'one-minus-src-alpha' },
  alpha: { srcFactor: 'one', dstFactor: 'one-minus-src-alpha' },
} as const;

/** The scene shader's pipelines, each made when first needed. */
export class Variants {
  readonly #gpu: Gpu;
  readonly #made = new Map<number, Variant>();

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  get(traits: number, view: Setting): Variant {
    // What a draw cannot feel is left out, so that a change of it compiles nothing.
    const lit = traits & TRAITS.LIT;
    const setting: Setting = {
      lights: lit && view.lights,
      pointLights: !!lit && view.pointLights,
      planes: traits & TRAITS.CLIPPED && view.planes,
      slopeBias: traits & (TRAITS.LINES | TRAITS.POINTS) ? 0 : view.slopeBias,
      precise: view.precise,
    };
    const unfelt = TRAITS.CLIPPED | (lit ? 0 : TRAITS.MATERIAL) | (setting.pointLights ? 0 : TRAITS.ANCHORED);
    const key = (traits & ~unfelt) * 2 ** 12 + keyOf(setting);
    let variant = this.#made.get(key);
    if (!variant) {
      variant = this.#create(traits & ~unfelt, setting);
      this.#made.set(key, variant);
    }
    return variant;
  }

  #create(traits: number, { lights, pointLights, planes, slopeBias, precise }: Setting): Variant {
    const has = (name: string) => !!(traits & TRAITS[name as keyof typeof TRAITS]);
    const stroked = has('LINES') || has('POINTS');
    const wanted =
      BITS.position |
      (+precise * BITS.low) |
      (+has('LIT') * BITS.normal) |
      (+has('STREAMED') * (BITS.color | (+has('MATERIAL') * BITS.material))) |
      (+has('ANCHORED') * BITS.anchor) |
      (+stroked * BITS.stroke);
    const streams = STREAMS.filter(({ bit }) => wanted & bit);
    const entry = planes || has('PHONG') || has('ROUND') ? 'full' : has('LIT') && !stroked ? 'sided' : 'plain';
    const lean = !(wanted & ~LEAN_STREAMS[entry]);
    const pipeline = pipelineOf({
      label: 'scene',
      shader,
      vertex: `${entry}${lean ? 'Lean' : ''}Vertex`,
      fragment: `${entry}Fragment`,
      constants: {
        ...Object.fromEntries(shader.overrides.map(({ name }) => [name, has(name)])),
        PRECISE: precise,
        POINT_LIGHTS: pointLights,
        LIGHTS: lights,
        PLANES: planes,
      },
      layouts: streams.map(({ name, format, words }) => ({ stride: 4 * words, attributes: { [name]: { format } } })),
      depth: {
        compare: has('AGAIN') ? 'equal' : has('ALWAYS') ? 'always' : 'less-equal',
        write: !has('TRANSLUCENT'),
        slopeBias,
      },
      blend: has('TRANSLUCENT') ? OVER : undefined,
    });
    return { pipeline: this.#gpu.create(pipeline), streams };
  }
}
