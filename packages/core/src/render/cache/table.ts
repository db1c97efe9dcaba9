import { bytesOf } from '../../device/contents/bytes.js';
import type { BindGroup, Texture } from '../../device/resources.js';
import { Holdings } from '../../draw-kit/holdings.js';
import { packStruct } from '../../draw-kit/uniforms.js';
import { RowStruct, TableStruct } from '../shaders/scene.generated.js';
import { type DrawContext, GROUPS } from './draw-context.js';

const WORDS = RowStruct.words;

/** Every device that has a table has textures this wide. */
const WIDEST = 2048;

/** The words at which the sections of a row start and end. Each is sent by itself, as they tend to change apart. */
const SECTIONS = [0, RowStruct.offsets.transformLow, RowStruct.offsets.tint, RowStruct.offsets.lighting, WORDS];

/** The section that only the precise variant reads. */
const LOW_SECTION = 1;

/** Rows this close are sent together: one larger write is cheaper than two calls. */
const GAP = 256;

let staging: Float32Array | undefined;

/** The rows of a cohort's figures, in a texture that their vertices index. */
export class Table {
  readonly #context: DrawContext;
  readonly #holdings: Holdings;
  #rows = new Float32Array();
  /** For each row, a bit for each section that the GPU lacks; and those of all rows together. */
  #stale = new Uint8Array();
  #anyStale = 0;
  #count = 0;
  readonly #free: number[] = [];
  #made?: { readonly texture: Texture; readonly group: BindGroup };

  constructor(context: DrawContext) {
    this.#context = context;
    this.#holdings = new Holdings(context.gpu);
  }

  /** Whether most of its rows are free. */
  get isWasteful(): boolean {
    return this.#free.length > this.#count / 2 + 16;
  }

  /** It is another after the table has grown. */
  get group(): BindGroup {
    return this.#make().group;
  }

  /** Gives the number of a row that is free. */
  take(): number {
    const row = this.#free.pop() ?? this.#count++;
    if (row === this.#stale.length) {
      const [rows, capacity] = [this.#rows, Math.max(2 * row, 4)];
      this.destroy();
      this.#rows = new Float32Array(capacity * WORDS);
      this.#rows.set(rows);
      this.#stale = new Uint8Array(capacity).fill(-1, 0, row);
      this.#anyStale = -1;
    }
    return row;
  }

  giveBack(row: number): void {
    this.#free.push(row);
  }

  /** Takes a row, or the start of one. */
  write(row: number, values: Float32Array): void {
    const rows = this.#rows;
    let stale = 0;
    for (let word = 0, at = row * WORDS, section = 0; word < values.length; word++, at++) {
      if (word === SECTIONS[section + 1]) section++;
      if (rows[at] !== values[word]) stale |= 1 << section;
      rows[at] = values[word];
    }
    this.#stale[row] |= stale;
    this.#anyStale |= stale;
  }

  /** Sends what has changed, if a draw has asked for the table. */
  upload(precise: boolean): void {
    const stale = this.#stale;
    for (let section = 0; this.#made && section < SECTIONS.length - 1; section++) {
      const bit = 1 << section;
      if (!(this.#anyStale & bit) || (section === LOW_SECTION && !precise)) continue;
      this.#anyStale &= ~bit;
      let [start, end] = [0, 0];
      for (let row = 0; row < this.#count; row++) {
        if (!(stale[row] & bit)) continue;
        stale[row] &= ~bit;
        if (start === end || row - end > GAP || Math.floor(row / WIDEST) > start / WIDEST) {
          this.#send(section, start, end);
          start = row;
        }
        end = row + 1;
      }
      this.#send(section, start, end);
    }
  }

  destroy(): void {
    this.#holdings.clear();
    this.#made = undefined;
  }

  #make(): { readonly texture: Texture; readonly group: BindGroup } {
    if (this.#made) return this.#made;
    const holdings = this.#holdings;
    const width = Math.min(this.#stale.length, WIDEST);
    const bands = this.#stale.length / width;
    const height = (bands * WORDS) / 4;
    const texture = holdings.texture({ label: 'table', width, height, format: 'rgba32float' });
    const sizes = packStruct(TableStruct, { texelSize: [1 / width, 1 / height], bandHeight: 1 / bands });
    const variables = { table: holdings.buffer('table', 'uniform', sizes), tableTexels: texture };
    this.#made = { texture, group: this.#context.bindGroup(holdings, GROUPS.rows, variables) };
    return this.#made;
  }

  #send(section: number, start: number, end: number): void {
    if (start === end) return;
    staging ??= new Float32Array(16 * WIDEST);
    const [first, last] = [SECTIONS[section], SECTIONS[section + 1]];
    const [rows, out] = [this.#rows, staging];
    const width = end - start;
    for (let row = 0; row < width; row++) {
      for (let word = first; word < last; word++) {
        out[4 * (((word - first) >> 2) * width + row) + (word & 3)] = rows[(start + row) * WORDS + word];
      }
    }
    const y = (Math.floor(start / WIDEST) * WORDS + first) / 4;
    const region = { level: 0, x: start % WIDEST, y, width, height: (last - first) / 4 };
    this.#context.gpu.writeTexture(this.#make().texture, region, bytesOf(out.subarray(0, width * (last - first))));
  }
}
