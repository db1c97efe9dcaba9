import type { Gpu } from '../../device/gpu.js';
import type { BindGroup, Texture } from '../../device/resources.js';
import { type Sheet, type Skin, sheetOf } from '../../scene/skin.js';
import { Binding, createImage } from './binding.js';
import type { Resident } from './resident.js';

interface Upload {
  sheet: Sheet;
  readonly texture: Texture;
  readonly binding: Binding;
}

/** A scene's colour maps and textures on the GPU. */
export class Skins {
  readonly #gpu: Gpu;
  readonly #uploads = new Map<Skin, Upload>();

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  groupOf(skin: Skin): BindGroup {
    return (this.#uploads.get(skin) ?? this.#upload(skin)).binding.group;
  }

  /** Follows the skins' changes. Returns whether a group was given up, so that draws must be listed again. */
  refresh(): boolean {
    const count = this.#uploads.size;
    for (const [skin, upload] of this.#uploads) {
      const sheet = sheetOf(skin);
      if (sheet.levels !== upload.sheet.levels) this.#drop(skin, upload);
      else if (sheet !== upload.sheet) upload.binding.write(sheet.values);
      upload.sheet = sheet;
    }
    return this.#uploads.size < count;
  }

  /** Frees the skins that none of `residents` has. */
  keep(residents: Iterable<Resident>): void {
    if (!this.#uploads.size) return;
    const used = new Set<Skin | null>();
    for (const { parts } of residents) used.add(parts[0]?.look.skin);
    for (const [skin, upload] of this.#uploads) if (!used.has(skin)) this.#drop(skin, upload);
  }

  #upload(skin: Skin): Upload {
    const gpu = this.#gpu;
    const sheet = sheetOf(skin);
    const { levels } = sheet;
    const texture = createImage(gpu, levels[0].width, levels[0].height, levels.length > 1);
    levels.forEach(({ width, height, data }, level) => {
      gpu.backend?.writeTexture(texture, { level, x: 0, y: 0, width, height }, data);
      gpu.stats.uploadedBytes += data.length;
    });
    const upload = { sheet, texture, binding: new Binding(gpu, 2, [texture], sheet) };
    upload.binding.write(sheet.values);
    this.#uploads.set(skin, upload);
    return upload;
  }

  #drop(skin: Skin, { binding, texture }: Upload): void {
    binding.destroy();
    this.#gpu.destroy(texture);
    this.#uploads.delete(skin);
  }
}
