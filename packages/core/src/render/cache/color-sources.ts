import { bytesOf } from '../../device/contents/bytes.js';
import type { BindGroup, Buffer, Texture } from '../../device/resources.js';
import { Holdings } from '../../draw-kit/holdings.js';
import { lowPartOf, packStruct } from '../../draw-kit/uniforms.js';
import { unwatch, type Watcher, watch } from '../../scene/changes.js';
import { type ColorSource, MOST_STEPS, type ScalarMapping, type Texels, texelsOf } from '../../scene/color-source.js';
import { FieldStruct } from '../shaders/scene.generated.js';
import { type DrawContext, GROUPS } from './draw-context.js';

/** The length of the shader's `fields`. Figures whose colour maps are in one atlas can share a draw. */
const ATLAS_SIZE = 32;

/** A bind group of a texture, or of an atlas of colour maps. */
interface ColorGroup {
  readonly holdings: Holdings;
  readonly group: BindGroup;
  readonly texture: Texture;
  /** Of an atlas: the buffer of its mappings. */
  readonly fields?: Buffer;
  /** Its places that are free. */
  readonly free: number[];
}

/** Where a colour source is on the GPU. */
export interface ColorPlace {
  readonly source: ColorSource;
  readonly home: ColorGroup;
  /** Its place in its atlas, or -1 for a texture. */
  readonly field: number;
  sent?: Texels;
  users: number;
}

/** A scene's colour maps and textures on the GPU. */
export class ColorSources {
  readonly #context: DrawContext;
  readonly #places = new Map<ColorSource, ColorPlace>();
  readonly #changed = new Set<ColorSource>();
  /** The atlases that have a free place. */
  readonly #roomy = new Set<ColorGroup>();
  readonly #hear: Watcher = (source) => this.#changed.add(source);

  constructor(context: DrawContext) {
    this.#context = context;
  }

  acquire(source: ColorSource): ColorPlace {
    let place = this.#places.get(source);
    if (!place) {
      const texels = texelsOf(source);
      const [atlas] = this.#roomy;
      const home = texels.mapping ? (atlas ?? this.#createAtlas()) : this.#createTexture(texels);
      place = { source, home, field: home.free.pop() ?? -1, users: 0 };
      if (!home.free.length) this.#roomy.delete(home);
      this.#places.set(source, place);
      this.#send(place);
      watch(source, this.#hear);
    }
    place.users++;
    return place;
  }

  release(place: ColorPlace): void {
    const { source, home, field } = place;
    if (--place.users) return;
    unwatch(source, this.#hear);
    this.#places.delete(source);
    if (home.fields && home.free.push(field) < ATLAS_SIZE) this.#roomy.add(home);
    else {
      this.#roomy.delete(home);
      home.holdings.clear();
    }
  }

  /** Sends what has changed. Returns the sources that have turned translucent or opaque. */
  upload(): ColorSource[] {
    const places = [...this.#changed].flatMap((source) => this.#places.get(source) ?? []);
    const turned = places.filter(({ source, sent }) => sent?.translucent !== texelsOf(source).translucent);
    this.#changed.clear();
    for (const place of places) this.#send(place);
    return turned.map(({ source }) => source);
  }

  #send(place: ColorPlace): void {
    const { gpu } = this.#context;
    const { source, home, field, sent } = place;
    const texels = texelsOf(source);
    place.sent = texels;
    if (!home.fields) return;
    const [{ width, data }] = texels.levels;
    if (texels.levels !== sent?.levels)
      gpu.writeTexture(home.texture, { level: 0, x: 0, y: field, width, height: 1 }, data);
    const mapping = texels.mapping as ScalarMapping;
    const values = packStruct(FieldStruct, {
      ...mapping,
      middleLow: lowPartOf(mapping.middle),
      scale: Math.min(Math.max(mapping.scale, -1e38), 1e38),
      height: (field + 0.5) / ATLAS_SIZE,
    });
    gpu.writeBuffer(home.fields, field * values.byteLength, bytesOf(values));
  }

  #createAtlas(): ColorGroup {
    const holdings = new Holdings(this.#context.gpu);
    const texture = holdings.texture({ label: 'colour maps', width: MOST_STEPS + 3, height: ATLAS_SIZE });
    const fields = holdings.buffer('colour maps', 'uniform', 4 * FieldStruct.words * ATLAS_SIZE);
    const group = this.#context.bindGroup(holdings, GROUPS.colors, { fields, colorTexels: texture });
    const atlas = { holdings, group, texture, fields, free: [...Array(ATLAS_SIZE).keys()].reverse() };
    this.#roomy.add(atlas);
    return atlas;
  }

  #createTexture({ levels, filter = 'nearest', wrap = 'clamp-to-edge' }: Texels): ColorGroup {
    const holdings = new Holdings(this.#context.gpu);
    const texture = holdings.image('texture', levels);
    const mipmapFilter = levels.length > 1 ? filter : 'none';
    const colorSampler = {
      magFilter: filter,
      minFilter: filter,
      mipmapFilter,
      addressModeU: wrap,
      addressModeV: wrap,
    } as const;
    const group = this.#context.bindGroup(holdings, GROUPS.colors, { colorTexels: texture, colorSampler });
    return { holdings, group, texture, free: [] };
  }
}
