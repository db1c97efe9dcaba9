import {
  createTexture,
  type Rectangle,
  readBackTexture,
  type Sampler,
  type Texture,
  writeTexture,
} from '@triptych/core';
import { completeMipmaps, type Pixels, rescale } from '@triptych/core/internal';
import * as GL from '../constants.js';
import type { Context } from '../context.js';
import { copyFrame, partOfFrame } from '../images/frame.js';
import type { Vec4 } from '../state/state.js';
import { applySwizzle } from './internal-formats.js';
import {
  createLevel,
  haveOneShape,
  insideOf,
  type Level,
  type LevelShape,
  levelsAfter,
  paste,
  shapeAfter,
} from './level.js';
import { FILTERS, initialParameters, WRAP_MODES } from './parameters.js';
import { ReadBacks } from './read-backs.js';
import type { SampledTexture } from './sampled-texture.js';
import { createUpload, enlargementFor, type Upload } from './uploads.js';

/** One texture object. Its levels are kept on the CPU, and go to the device when a draw first needs them. */
export class TextureObject {
  readonly parameters = initialParameters();
  readonly levels: (Level | undefined)[] = [];
  /** GL_TEXTURE_1D or GL_TEXTURE_2D. */
  readonly target: number;
  readonly #context: Context;
  readonly #label: string;
  /** By their form, so that a program that switches between filters uploads nothing. */
  readonly #uploads = new Map<string, Upload>();
  readonly #readBacks: ReadBacks;
  #sampled: SampledTexture | null = null;
  #stale = false;

  constructor(context: Context, name: number, target: number) {
    this.target = target;
    this.#context = context;
    this.#label = `OpenGL texture ${name}`;
    this.#readBacks = new ReadBacks(context.renderer.device, (level, texels) => this.#settle(level, texels));
  }

  /** What a draw needs, or null if the texture is incomplete. */
  get sampled(): SampledTexture | null {
    if (this.#stale) {
      const [now, before] = [this.#describe(), this.#sampled];
      // Many programs set the same parameters before each draw, which should not cost a bind group each time.
      if (now?.texture !== before?.texture || JSON.stringify(now) !== JSON.stringify(before)) this.#sampled = now;
      this.#stale = false;
    }
    return this.#sampled;
  }

  /** To be called after a change of `parameters`. */
  touch(): void {
    this.#stale = true;
    const base = this.levels[this.parameters.baseLevel];
    this.#evict(({ levels }) => levels[0] !== base);
  }

  /** Gives a level a new image, of zeros if there are no `colors`. They are taken over. */
  define(index: number, shape: LevelShape, colors?: Pixels): void {
    const old = this.levels[index];
    const level = createLevel(shape, colors);
    // A program that streams frames with glTexImage keeps its device texture.
    if (old && !old.drawn && haveOneShape(old, shape) && old.internalFormat === shape.internalFormat) {
      this.#paste(old, level, 0, 0);
    } else {
      this.#replace(index, level);
    }
    this.#generateFrom(index);
  }

  /** Gives a level a rectangle of the window as its image. A program that does so on every frame allocates once. */
  defineByCopy(index: number, shape: LevelShape, area: Rectangle): void {
    const old = this.levels[index];
    const isAlike = old && haveOneShape(old, shape) && old.internalFormat === shape.internalFormat;
    if (!isAlike) this.#replace(index, createLevel(shape));
    this.copy(index, area, 0, 0);
  }

  /** Replaces a part of a level, at a place counted from the border's corner. The `colors` are taken over. */
  write(index: number, colors: Pixels, x: number, y: number): void {
    const level = this.levels[index] as Level;
    applySwizzle(colors.data, level.base.stored);
    this.#paste(level, colors, x, y);
    this.#generateFrom(index);
  }

  /** Replaces a part of a level with a rectangle of the window, on the GPU. */
  copy(index: number, area: Rectangle, x: number, y: number): void {
    const part = partOfFrame(this.#context, area);
    if (!part) {
      this.#generateFrom(index);
      return;
    }
    const level = this.levels[index] as Level;
    this.#evict(({ levels }) => levels.includes(level));
    level.awaits = undefined;
    level.drawn ??= this.#drawableCopyOf(level);
    const place = { x: x + part.x, y: y + part.y };
    copyFrame(this.#context, part.region, {
      texture: level.drawn,
      ...place,
      bottomFirst: true,
      swizzle: level.base.stored,
    });
    this.#readBacks.schedule(level);
    this.#generateFrom(index);
    this.touch();
  }

  /** The texels of a level as they are now: at once, unless they depend on a copy of the frame. */
  read(level: Level): Pixels | Promise<Pixels> {
    const source = level.awaits ?? level;
    if (!source.drawn) return level;
    const reading = readBackTexture(this.#context.renderer.device, source.drawn);
    if (source === level) return reading;
    const steps = this.levels.indexOf(level) - this.levels.indexOf(source);
    return reading.then((texels) => mipmapOf(level, completeMipmaps([insideOf({ ...source, ...texels })])[steps]));
  }

  /** Frees what the device holds. */
  dispose(): void {
    for (const index of this.levels.keys()) this.#replace(index, undefined);
  }

  #paste(level: Level, texels: Pixels, x: number, y: number): void {
    const { drawer, renderer } = this.#context;
    const region = { x, y, width: texels.width, height: texels.height };
    paste(level, texels, x, y);
    if (level.awaits) {
      level.awaits = undefined;
      this.touch();
    }
    this.#evict(({ levels, exact }) => !exact && levels.includes(level));
    const users = [...this.#uploads.values()].filter(({ levels }) => levels.includes(level));
    if (users.length || level.drawn) drawer.submit();
    for (const { texture, levels } of users) {
      writeTexture(renderer.device, texture, texels.data, { ...region, level: levels.indexOf(level) });
    }
    if (!level.drawn) return;
    writeTexture(renderer.device, level.drawn, texels.data, region);
    this.#readBacks.schedule(level);
  }

  #replace(index: number, level: Level | undefined): void {
    const old = this.levels[index];
    this.levels[index] = level;
    if (old) {
      this.#evict(({ levels }) => levels.includes(old));
      this.#dropDrawn(old);
    }
    this.touch();
  }

  /** Takes the texels of a drawn level, which have come back from the GPU. */
  #settle(level: Level, texels: Pixels): void {
    this.#context.immediate.flush();
    level.data.set(texels.data);
    const index = this.levels.indexOf(level);
    const waiting = this.levels.map((each) => each?.awaits === level);
    this.#dropDrawn(level);
    if (waiting.includes(true)) this.#generate(index, waiting.lastIndexOf(true), (at) => waiting[at]);
    this.touch();
  }

  #dropDrawn(level: Level): void {
    if (!level.drawn) return;
    this.#readBacks.cancel(level);
    this.#destroy(level.drawn);
    level.drawn = undefined;
    for (const each of this.levels) if (each?.awaits === level) each.awaits = undefined;
  }

  #drawableCopyOf(level: Level): Texture {
    const { device } = this.#context.renderer;
    const restore = (texture: Texture) => writeTexture(device, texture, level.data);
    const { width, height } = level;
    const texture = createTexture(device, { label: this.#label, width, height, retain: false, restore });
    restore(texture);
    return texture;
  }

  #generateFrom(index: number): void {
    const { generateMipmap, baseLevel, maxLevel } = this.parameters;
    const base = this.levels[index] as Level;
    if (!generateMipmap || index !== baseLevel || !base.inside.width || !base.inside.height) return;
    this.#generate(index, Math.min(index + levelsAfter(base), maxLevel), () => true);
  }

  #generate(index: number, last: number, isWanted: (index: number) => boolean): void {
    const base = this.levels[index] as Level;
    const chain = base.drawn ? [] : completeMipmaps([insideOf(base)]);
    for (let at = index + 1; at <= last; at++) {
      if (!isWanted(at) || (base.drawn && this.levels[at]?.awaits === base)) continue;
      const shape = shapeAfter(base, at - index);
      const old = this.levels[at];
      if (base.drawn) this.#replace(at, { ...createLevel(shape), awaits: base });
      else if (old && !old.drawn && haveOneShape(old, shape))
        this.#paste(old, mipmapOf(shape, chain[at - index]), 0, 0);
      else this.#replace(at, createLevel(shape, mipmapOf(shape, chain[at - index])));
    }
  }

  #evict(isStale: (upload: Upload) => boolean): void {
    for (const [key, upload] of this.#uploads) {
      if (!isStale(upload)) continue;
      this.#destroy(upload.texture);
      this.#uploads.delete(key);
      this.#stale = true;
    }
  }

  #destroy(texture: Texture): void {
    this.#context.drawer.submit();
    this.#context.renderer.device.destroy(texture);
  }

  /** The levels that the filter reads, or none if the texture is incomplete: section 3.8.10. */
  #completeLevels(): Level[] {
    const { baseLevel, maxLevel, minFilter, minLod, maxLod } = this.parameters;
    const base = this.levels[baseLevel];
    if (!base?.inside.width || !base.inside.height) return [];
    if (FILTERS[minFilter].mipmapFilter === 'none') return [base];
    const chain = Array.from(
      { length: Math.min(levelsAfter(base), maxLevel - baseLevel) + 1 },
      (_, i) => this.levels[baseLevel + i],
    );
    if (!chain.every((level, i): level is Level => !!level && haveOneShape(level, shapeAfter(base, i)))) return [];
    // WebGL1 cannot limit the level of detail, so the levels beyond the limits are left out.
    const first = Math.min(Math.max(Math.round(minLod) || 0, 0), chain.length - 1);
    return chain.slice(first, Math.max(Math.round(maxLod) || 0, first) + 1);
  }

  #describe(): SampledTexture | null {
    const { device } = this.#context.renderer;
    const { wrapS, wrapT, minFilter, magFilter, borderColor, lodBias } = this.parameters;
    const complete = this.#completeLevels();
    if (!complete.length) return null;
    const [base] = complete;
    // A device can draw only into level 0, so mipmaps wait until what was copied has been read back.
    const levels = complete.some((level) => level.drawn || level.awaits) ? [base] : complete;
    const wrap = [wrapS, this.target === GL.GL_TEXTURE_1D ? GL.GL_CLAMP_TO_EDGE : wrapT] as const;
    const sampler: Required<Sampler> = {
      ...FILTERS[minFilter],
      ...(levels.length === 1 && { mipmapFilter: 'none' }),
      magFilter: FILTERS[magFilter].minFilter,
      addressModeU: WRAP_MODES[wrap[0]],
      addressModeV: WRAP_MODES[wrap[1]],
    };
    const enlargement = enlargementFor(device, base, sampler);
    const residentTexture = () => {
      const key = `${this.levels.indexOf(base)} ${levels.length} ${enlargement?.filter} ${enlargement?.wraps}`;
      const upload = this.#uploads.get(key) ?? createUpload(device, this.#label, levels, enlargement);
      this.#uploads.set(key, upload);
      return upload.texture;
    };
    const texture = base.drawn && !enlargement && !base.inside.x ? base.drawn : residentTexture();
    const { width, height } = base.inside;
    // Enlarged mipmaps are each as much finer, so the choice between them is moved back by as much.
    const finer = Math.log2(Math.max(texture.width / width, texture.height / height));
    const border: Vec4 = [...borderColor];
    applySwizzle(border, base.base.stored, 1);
    return {
      texture,
      sampler,
      size: [width, height],
      baseFormat: base.base.name,
      wrap,
      borderColor: border,
      lodBias: lodBias - (levels.length > 1 ? finer : 0),
    };
  }
}

/** Generated texels at a level's full size. A border is never sampled, so the texels are stretched over it. */
function mipmapOf({ width, height, inside }: LevelShape, texels: Pixels): Pixels {
  if (!inside.x) return texels;
  const stretched = rescale(texels, width, height);
  paste(stretched, texels, inside.x, inside.y);
  return stretched;
}
