import type { Color, EntityOptions } from '@triptych/core';
import type { Atlas, Page, Sprite } from '../text/atlas.js';
import type { TextBlock } from '../text/layout.js';
import { disc, emptyMask, type Mask } from '../text/mask.js';
import { type Stamp, stampsOf } from '../text/stamps.js';
import type { Ink } from './ink.js';

/** Left, top, width and height, in whole pixels. */
export type Box = readonly [x: number, y: number, width: number, height: number];

/** Quads in a row that read one page. */
interface Run {
  readonly page: Page;
  readonly positions: number[];
  readonly texels: number[];
  readonly colors: number[];
}

/** Just inside the depths that a frame has, so that rounding clips nothing. */
const NEAREST = 2 ** -20;

/** Keeps a disc within a page. */
const LARGEST_RADIUS = 768;

/**
 * Collects what an overlay shows, back to front, in the pixels of a viewport. Everything becomes quads on whole pixels
 * with one texel for each, so no backend's filtering or edge rule has a say.
 */
export class Sheet {
  /** Of what is drawn next, from 0 at the near plane to 1 at the far one. */
  depth = 0;
  readonly #atlas: Atlas;
  readonly #runs: Run[] = [];

  constructor(atlas: Atlas) {
    this.#atlas = atlas;
  }

  /** Fills a box, with corners of `radius` pixels. */
  box(box: Box, color: Color, radius = 0): void {
    const [x, y, width, height] = box;
    const r = Math.min(radius, width >> 1, height >> 1, LARGEST_RADIUS);
    if (!r) {
      const solid = this.#atlas.spriteOf('solid', () => ({ ...emptyMask(0, 0, 1, 1), coverage: Uint8Array.of(255) }));
      this.#quad(box, solid, [0.5, 0.5, 0, 0], color);
      return;
    }
    const round = this.#atlas.spriteOf(`disc ${r}`, () => disc(2 * r));
    for (const right of [0, 1]) {
      for (const low of [0, 1]) {
        this.#quad([x + right * (width - r), y + low * (height - r), r, r], round, [right * r, low * r, r, r], color);
      }
    }
    this.box([x + r, y, width - 2 * r, height], color);
    for (const left of [x, x + width - r]) this.box([left, y + r, r, height - 2 * r], color);
  }

  /** Draws text with its box's top left at a pixel. */
  text(block: TextBlock, left: number, top: number, { color, halo }: Ink): void {
    if (halo) this.#stamp(stampsOf(this.#atlas, block, 'halo'), left, top, halo);
    this.#stamp(stampsOf(this.#atlas, block, 'plain'), left, top, color);
  }

  /** Draws a shape that will not come again, as runs of equal pixels, which leaves the atlas alone. */
  shape({ left, top, width, height, coverage }: Mask, [red, green, blue, alpha = 1]: Color): void {
    for (let y = 0; y < height; y++) {
      for (let x = 0, end = 0; x < width; x = end) {
        const share = coverage[y * width + x];
        while (end < width && coverage[y * width + end] === share) end++;
        if (share) this.box([left + x, top + y, end - x, 1], [red, green, blue, (alpha * share) / 255]);
      }
    }
  }

  /** What was drawn, as entities. A pixel (x, y) at a depth is at (x, -y, -depth). */
  entities(): EntityOptions[] {
    return this.#runs.map(({ page: { texture }, positions, texels, colors }) => {
      const { width, height } = texture.options;
      const textureCoordinates = new Float32Array(texels);
      for (let i = 0; i < texels.length; i++) textureCoordinates[i] /= i % 2 ? height : width;
      return {
        primitive: 'quads',
        lighting: false,
        positions: new Float32Array(positions),
        colorSchema: 'per-primitive',
        colors: new Uint8Array(colors),
        texture,
        textureCoordinates,
      };
    });
  }

  #stamp(stamps: readonly Stamp[], left: number, top: number, color: Color): void {
    for (const { sprite, x, y, zoom } of stamps) {
      const { width, height } = sprite;
      this.#quad([left + x, top + y, zoom * width, zoom * height], sprite, [0, 0, width, height], color);
    }
  }

  #quad([x, y, width, height]: Box, sprite: Sprite, [left, top, across, down]: Box, color: Color): void {
    if (width <= 0 || height <= 0) return;
    const { page } = sprite;
    if (this.#runs.at(-1)?.page !== page) this.#runs.push({ page, positions: [], texels: [], colors: [] });
    const { positions, texels, colors } = this.#runs[this.#runs.length - 1];
    const z = -Math.min(Math.max(this.depth, NEAREST), 1 - NEAREST);
    const [u, v] = [sprite.x + left, sprite.y + top];
    positions.push(x, -y, z, x, -y - height, z, x + width, -y - height, z, x + width, -y, z);
    texels.push(u, v, u, v + down, u + across, v + down, u + across, v);
    for (let i = 0; i < 4; i++) colors.push(Math.round(255 * (color[i] ?? 1)));
  }
}
