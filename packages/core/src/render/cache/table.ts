import { bytesOf } from '../../device/contents/bytes.js';
import type { BindGroup, Texture } from '../../device/resources.js';
import { Holdings } from '../../draw-kit/holdings.js';
import { RowStruct } from '../shaders/scene.generated.js';
import * as GROUPS from './bind-groups.js';
import type { DrawContext } from './draw-context.js';
import { ItemSet } from './item-set.js';

const WORDS = RowStruct.words;

/** The words at which the sections of a row start and end. Each is sent by itself, as they tend to change apart. */
const SECTIONS = [0, RowStruct.offsets.transformLow, RowStruct.offsets.tint, RowStruct.offsets.lighting, WORDS];

/** The section that only the precise variant reads. */
const LOW_SECTION = 1;

/** Rows this close are sent together: one larger write is cheaper than two calls. */
const GAP = 256;

/** The rows of a cohort's figures, side by side in a texture that their vertices index. */
export class Table {
  /** How many rows it has room for. */
  readonly width: number;
  /** The numbers of the rows that nobody has. The lowest are taken first. */
  readonly free: number[];
  readonly #context: DrawContext;
  readonly #holdings: Holdings;
  /** As the texture has them. */
  readonly #texels: Float32Array;
  /** For each section, the rows in which the GPU lacks it. */
  readonly #stale = SECTIONS.slice(1).map(() => new ItemSet(GAP));
  #made?: { readonly texture: Texture; readonly group: BindGroup };

  constructor(context: DrawContext, width: number) {
    this.width = width;
    this.free = [...Array(width).keys()].reverse();
    this.#context = context;
    this.#holdings = new Holdings(context.gpu);
    this.#texels = new Float32Array(width * WORDS);
  }

  /** Its texture is made when a draw first asks. */
  get group(): BindGroup {
    if (!this.#made) {
      const texture = this.#holdings.texture({
        label: 'table',
        width: this.width,
        height: WORDS / 4,
        format: 'rgba32float',
      });
      this.#made = { texture, group: this.#context.bindGroup(this.#holdings, GROUPS.ROWS, { tableTexels: texture }) };
    }
    return this.#made.group;
  }

  /** Where a row is across the texture, from 0 to 1. */
  placeOf(row: number): number {
    return (row + 0.5) / this.width;
  }

  /** Takes a row, or the start of one. */
  write(row: number, values: Float32Array): void {
    const texels = this.#texels;
    for (let word = 0, section = 0; word < values.length; section++) {
      let differs = false;
      for (; word < SECTIONS[section + 1]; word++) {
        const at = (word & ~3) * this.width + 4 * row + (word & 3);
        differs ||= texels[at] !== values[word];
        texels[at] = values[word];
      }
      if (differs) this.#stale[section].add(row, row + 1);
    }
  }

  /** Sends what has changed, if a draw has asked for the table. */
  upload(precise: boolean): void {
    this.#stale.forEach((stale, section) => {
      if (!this.#made || (section === LOW_SECTION && !precise)) return;
      for (const [start, end] of stale.ranges.splice(0)) {
        for (let y = SECTIONS[section] / 4; 4 * y < SECTIONS[section + 1]; y++) {
          const texels = this.#texels.subarray(4 * (y * this.width + start), 4 * (y * this.width + end));
          const region = { level: 0, x: start, y, width: end - start, height: 1 };
          this.#context.gpu.writeTexture(this.#made.texture, region, bytesOf(texels));
        }
      }
    });
  }

  destroy(): void {
    this.#holdings.clear();
  }
}
