import { type EntityShader, ImageTexture } from '@triptych/core';
import { announce, check, drawWith, isAlike, merged, refuse, type Settled } from '@triptych/core/internal';
import { createUniforms, type Uniforms, type UniformValue } from '../uniforms.js';
import { join } from './join.js';

/** The members of the source's `struct Uniforms`. One that is left out is 0 at first, and then stays as it is. */
export type SurfaceUniforms = { readonly [member: string]: UniformValue | undefined };

/** Options of {@link createSurfaceShader}. Only the uniforms can change. */
export interface SurfaceShaderOptions {
  readonly uniforms?: SurfaceUniforms;
  /** At most 4. The source knows the texture `name` by that name, and its sampler as `nameSampler`. */
  readonly textures?: Readonly<Record<string, ImageTexture>>;
  /** Whether the alpha that `surfaceColor` gives makes a surface translucent. Default: false. */
  readonly translucent?: boolean;
  /** How far `surfacePosition` may move a vertex along each axis, for bounds and culling. Default: 0. */
  readonly reach?: number;
  /** Names it in messages. Default: 'surface'. */
  readonly label?: string;
}

/** WebGL1 promises 8 textures, and the scene shader takes the others. */
const MOST_TEXTURES = 4;

const checkTextures: check.Check = (value, name) => {
  const entries = Object.entries(typeof value === 'object' && value ? value : check.reject(value, name, 'an object'));
  if (entries.length > MOST_TEXTURES)
    refuse('limit-exceeded', `${name} has ${entries.length}; the limit is ${MOST_TEXTURES}`);
  for (const [key, texture] of entries) {
    if (!/^[a-z]\w*$/i.test(key)) check.reject(key, `a name in ${name}`, 'a letter, and then letters and digits');
    check.instanceOf(ImageTexture, 'an ImageTexture')(texture, `${name}.${key}`);
  }
};

/** `before` with what `changes` give, at any depth. */
function overlaid(before: unknown, changes: unknown): unknown {
  if (typeof changes !== 'object' || ArrayBuffer.isView(changes)) return changes ?? before;
  const result = Object.assign(Array.isArray(changes) ? [] : {}, before) as Record<string, unknown>;
  for (const [key, value] of Object.entries(changes as object)) result[key] = overlaid(result[key], value);
  return result;
}

/** A colour, or a shape, that a function of your own gives to entities. Make one with {@link createSurfaceShader}. */
export class SurfaceShader implements EntityShader {
  #state: Settled<SurfaceShaderOptions> & { readonly source: string };
  readonly #uniforms: Uniforms;
  readonly #hasUniforms: boolean;

  constructor(options: SurfaceShaderOptions & { readonly source: string }) {
    check.options<typeof options>(
      {
        source: check.text,
        uniforms: check.anything,
        textures: checkTextures,
        translucent: check.boolean,
        reach: check.between(0, 1e38),
        label: check.text,
      },
      ['source'],
    )(options, 'createSurfaceShader');
    const { uniforms = {}, ...fixed } = options;
    this.#state = merged<SurfaceShader['options']>(
      { source: '', uniforms: {}, textures: {}, translucent: false, reach: 0, label: 'surface' },
      fixed,
    );
    const { source, textures, translucent, label } = this.#state;
    const { alone, hasUniforms, ...program } = join(source, Object.keys(textures), label);
    this.#uniforms = createUniforms(alone, 'uniforms');
    this.#hasUniforms = hasUniforms;
    this.update({ uniforms });
    drawWith(this, {
      ...program,
      label,
      translucent,
      uniforms: this.#uniforms.bytes,
      textures: Object.values(textures),
    });
  }

  /** Every option as it is now, and the source. */
  get options(): Settled<SurfaceShaderOptions> & { readonly source: string } {
    return this.#state;
  }

  /** Changes uniforms, all or none. It uploads only those. */
  update(changes: Pick<SurfaceShaderOptions, 'uniforms'>): void {
    check.options({ uniforms: check.anything })(changes, 'surfaceShader');
    if (changes.uniforms === undefined) return;
    if (this.#hasUniforms) this.#uniforms.set(changes.uniforms);
    else if (!isAlike(changes.uniforms, {}))
      refuse('mismatch', 'uniforms were given, but the source has no `struct Uniforms`');
    const before = this.#state;
    this.#state = merged(before, { uniforms: overlaid(before.uniforms, changes.uniforms) as SurfaceUniforms });
    if (this.#state !== before) announce(this);
  }
}

/**
 * Compiles a shader for an entity's `shader`. The source has `fn surfaceColor(surface: Surface, uniforms: Uniforms) -> vec4f`,
 * or `surfacePosition`, which gives a `vec3f`, or both. A mistake is refused as 'invalid-shader', with its line.
 *
 * The source may leave out `uniforms`, and may have no stages, bindings or overrides. A `Surface` has:
 * - `position: vec3f`, in the entity's own space, before `surfacePosition`;
 * - `normal: vec3f`, which in `surfaceColor` has length 1, is in the world and is on the side that shows, and in
 *   `surfacePosition` is in the entity's own space;
 * - `toViewer: vec3f`, of length 1, in the world;
 * - `color: vec4f`, before lighting, and in `surfaceColor` with the entity's field or texture;
 * - `scalar: f32`, from `scalars`, or 0 for none and for NaN;
 * - `uv: vec2f`, from `textureCoordinates`, or 0.
 */
export function createSurfaceShader(source: string, options: SurfaceShaderOptions = {}): SurfaceShader {
  check.text(source, 'createSurfaceShader: source');
  if (typeof options !== 'object' || !options)
    check.reject(options, 'createSurfaceShader: options', 'an object of options');
  return new SurfaceShader({ ...options, source });
}
