import type { Cells } from '@triptych/datasets/internal';
import { GrowingArray } from '../mesh/arrays.js';
import { CellList } from '../mesh/cell-list.js';
import type { ElementKind } from '../mesh/elements.js';
import { gmshKinds, MOST_NODES } from './element-types.js';
import type { Nodes } from './nodes.js';
import type { Physicals } from './physicals.js';
import { type GmshStream, RECORDS_PER_PIECE } from './stream.js';

/** The elements of a Gmsh file, in its order. */
export interface Elements {
  readonly cells: Cells;
  readonly tags: Float64Array;
  /** For each, the label of its physical groups. */
  readonly labels: Uint32Array;
  readonly straightened: boolean;
}

/** Reads `$Elements`. */
export class ElementReader {
  readonly #stream: GmshStream;
  readonly #nodes: Nodes;
  readonly #physicals: Physicals;
  readonly #kinds = gmshKinds();
  readonly #cells = new CellList();
  readonly #tags = new GrowingArray(Float64Array);
  readonly #labels = new GrowingArray(Uint32Array);
  /** The points of the element that was read last. */
  readonly #points = new Int32Array(MOST_NODES);
  #straightened = false;

  constructor(stream: GmshStream, nodes: Nodes, physicals: Physicals) {
    this.#stream = stream;
    this.#nodes = nodes;
    this.#physicals = physicals;
  }

  async read(): Promise<Elements> {
    await (this.#stream.version < 4 ? this.#readSingly() : this.#readByEntity());
    const [cells, tags, labels] = [this.#cells.take(), this.#tags.take(), this.#labels.take()];
    return { cells, tags, labels, straightened: this.#straightened };
  }

  /** Version 4 lists the elements of each entity, which has the groups. */
  async #readByEntity(): Promise<void> {
    const stream = this.#stream;
    const { values, version, tagType } = stream;
    const runs = stream.size('blocks of elements');
    const count = stream.size('elements');
    if (version > 4) stream.pass(2, tagType);
    for (let run = 0; run < runs; run++) {
      const [first, second, kind] = [stream.integer(), stream.integer(), this.#readKind()];
      const label = this.#physicals.labelOfEntity(kind.dimension, version > 4 ? second : first);
      for (let left = stream.size('elements'); left > 0; left--) {
        const tag = values.next(tagType);
        this.#readPoints(kind);
        this.#add(kind, tag);
        this.#labels.push(label);
        if (this.#labels.length % RECORDS_PER_PIECE === 0) await values.pause();
      }
    }
    if (this.#labels.length !== count) values.refuse(`expected ${count} elements, found ${this.#labels.length}`);
  }

  /** Version 2 gives each element one group, and repeats an element that is in several. */
  async #readSingly(): Promise<void> {
    const stream = this.#stream;
    const { values, binary } = stream;
    let open: { kind: ElementKind; physicals: number[]; label: number } | undefined;
    // In binary, one header serves a run of elements.
    let header: { kind: ElementKind; left: number; tagCount: number } | undefined;
    for (let left = stream.textSize('elements'); left > 0; left--) {
      while (binary && !header?.left) {
        header = { kind: this.#readKind(), left: stream.size('elements', 'i32'), tagCount: stream.size('tags', 'i32') };
      }
      const tag = stream.integer();
      const kind = header?.kind ?? this.#readKind();
      const tagCount = header?.tagCount ?? stream.size('tags', 'i32');
      if (header) header.left--;
      const physical = tagCount && stream.integer();
      stream.pass(tagCount - 1, 'i32');

      const repeated = this.#readPoints(kind) && open?.kind === kind;
      if (open && !repeated) this.#labels.push(open.label);
      if (!repeated) this.#add(kind, tag);
      if (repeated || open?.kind !== kind || open.physicals.length > 1 || open.physicals[0] !== physical) {
        const physicals: number[] = [...new Set([...((repeated && open?.physicals) || []), physical])];
        open = { kind, physicals, label: this.#physicals.labelOf(kind.dimension, physicals) };
      }
      if (left % RECORDS_PER_PIECE === 0) await values.pause();
    }
    if (open) this.#labels.push(open.label);
  }

  #readKind(): ElementKind {
    const type = this.#stream.integer();
    const kind = this.#kinds[type] ?? this.#stream.values.refuse(`expected a type of element, found ${type}`);
    this.#straightened ||= kind.straightened;
    return kind;
  }

  /** Returns whether they are those of the element before. */
  #readPoints({ nodes }: ElementKind): boolean {
    const { values, tagType } = this.#stream;
    let same = true;
    for (let at = 0; at < nodes; at++) {
      const tag = values.next(tagType);
      const point = this.#nodes.indexOf(tag);
      if (point < 0) values.refuse(`expected the tag of a node, found ${tag}`);
      same &&= this.#points[at] === point;
      this.#points[at] = point;
    }
    return same;
  }

  #add({ order, type }: ElementKind, tag: number): void {
    for (const at of order) this.#cells.points.push(this.#points[at]);
    this.#cells.close(type);
    this.#tags.push(tag);
  }
}
