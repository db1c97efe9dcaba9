import { MAX_BLOCKS } from '../input/limits.js';
import { DROPPED } from '../mesh/regions.js';
import type { GmshStream } from './stream.js';

const DIMENSION_NAMES = ['point', 'curve', 'surface', 'volume'];

/** Gmsh's physical groups, which name boundaries and regions. Each set of them that an element is in gets a label. */
export class Physicals {
  readonly #stream: GmshStream;
  /** These are by dimension and tag. An entity that only parts two partitions has null. */
  readonly #names = new Map<string, string>();
  readonly #ofEntities = new Map<string, number[] | null>();
  readonly #labels = new Map<string, number>();

  constructor(stream: GmshStream) {
    this.#stream = stream;
  }

  /** Reads `$PhysicalNames`. Version 2.0 gives no dimension. */
  readNames(): void {
    const stream = this.#stream;
    const { cursor } = stream;
    for (let left = stream.textSize('physical names'); left > 0; left--) {
      const first = cursor.number('a dimension');
      const key = cursor.moreOnLine() && cursor.atNumber() ? `${first} ${cursor.number()}` : `${first}`;
      this.#names.set(key, stream.quoted());
    }
  }

  /** Reads `$Entities` or `$PartitionedEntities`. */
  async readEntities(partitioned: boolean): Promise<void> {
    const stream = this.#stream;
    if (partitioned) {
      stream.pass(1, stream.sizeType);
      stream.pass(2 * stream.size('ghost entities'), 'i32');
    }
    const counts = DIMENSION_NAMES.map((name) => stream.size(`${name}s`));
    for (const [dimension, count] of counts.entries()) {
      for (let left = count; left > 0; left--) {
        const tag = stream.integer();
        const parentDimension = partitioned ? stream.integer() : dimension;
        if (partitioned) {
          stream.integer();
          stream.pass(stream.size('partitions'), 'i32');
        }
        stream.pass(dimension === 0 && stream.version > 4 ? 3 : 6, 'f64');
        const physicals = Array.from({ length: stream.size('physical tags') }, () => stream.integer());
        if (dimension) stream.pass(stream.size('bounding entities'), 'i32');
        this.#ofEntities.set(`${dimension} ${tag}`, parentDimension === dimension ? physicals : null);
        await stream.values.pause();
      }
    }
  }

  /** The label of the elements of an entity. */
  labelOfEntity(dimension: number, tag: number): number {
    const physicals = this.#ofEntities.get(`${dimension} ${tag}`);
    return physicals === null ? DROPPED : this.labelOf(dimension, physicals ?? []);
  }

  /** The label of an element that is in these groups. A sign only turns the element over, and 0 is no group. */
  labelOf(dimension: number, physicals: readonly number[]): number {
    const key = [dimension, ...new Set(physicals.map(Math.abs).filter(Boolean))].join(' ');
    const labels = this.#labels;
    if (!labels.has(key)) labels.set(key, labels.size);
    if (labels.size > MAX_BLOCKS) this.#stream.values.refuse(`more than ${MAX_BLOCKS} groups`, 'limit-exceeded');
    return labels.get(key) ?? 0;
  }

  /** The name of each label. */
  names(): string[] {
    return Array.from(this.#labels.keys(), (key) => {
      const [dimension, ...tags] = key.split(' ');
      const nameOf = (tag: string) =>
        this.#names.get(`${dimension} ${tag}`) ||
        this.#names.get(tag) ||
        `${DIMENSION_NAMES[Number(dimension)]} ${tag}`;
      return tags.map(nameOf).join(', ');
    });
  }
}
