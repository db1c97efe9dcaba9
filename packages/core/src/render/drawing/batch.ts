import type { Gpu } from '../../device/gpu.js';
import type { BindGroup, Bundle } from '../../device/resources.js';
import type { Page, Piece } from '../geometry/page.js';
import type { Part } from './part.js';
import { keyOf, type Setting, type Variants } from './variants.js';

/** What the draws of every scene on one device have in common. */
export interface Studio {
  readonly gpu: Gpu;
  readonly variants: Variants;
  readonly viewGroup: BindGroup;
  /** Fills the slot of the part block for baked parts, whose shaders never read it. */
  readonly idleGroup: BindGroup;
}

/** Indices that one call draws. */
interface Run {
  readonly traits: number;
  readonly first: number;
  last: Piece;
}

/** Consecutive draws from one page. It is culled as a whole, and replayed as a bundle. */
export class Batch {
  readonly page: Page;
  /** The part that it draws, unless it may draw several. */
  readonly owner: Part | null;
  readonly #runs: Run[] = [];
  readonly #bundles = new Map<number, Bundle>();

  constructor(page: Page, owner: Part | null) {
    this.page = page;
    this.owner = owner;
  }

  add(piece: Piece, traits: number): void {
    const run = this.#runs.at(-1);
    if (run?.traits === traits && run.last === piece.previous) run.last = piece;
    else this.#runs.push({ traits, first: piece.firstIndex, last: piece });
  }

  bundleFor({ gpu, variants, viewGroup, idleGroup }: Studio, setting: Setting): Bundle {
    const { page } = this;
    let bundle = this.#bundles.get(keyOf(setting));
    if (!bundle) {
      const bindGroups = [viewGroup, this.owner?.block?.group ?? idleGroup];
      const draws = this.#runs.map(({ traits, first, last }) => {
        const { pipeline, streams } = variants.get(traits, setting);
        const vertexBuffers = streams.map((stream) => page.bufferFor(stream));
        const count = last.firstIndex + last.mesh.indices.length - first;
        return { pipeline, bindGroups, vertexBuffers, indexBuffer: page.indexBuffer, first, count };
      });
      bundle = gpu.create<Bundle>({ kind: 'bundle', label: 'batch', draws });
      this.#bundles.set(keyOf(setting), bundle);
    }
    return bundle;
  }

  destroy(gpu: Gpu): void {
    for (const bundle of this.#bundles.values()) gpu.destroy(bundle);
  }
}
