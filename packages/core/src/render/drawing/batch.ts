import type { Gpu } from '../../device/gpu.js';
import type { BindGroup, Bundle } from '../../device/resources.js';
import type { Page, Piece } from '../geometry/page.js';
import type { Part } from './part.js';
import { keyOf, type Setting, type Variants } from './variants.js';

/** What the draws of every scene on one device have in common. */
export interface Studio {
  readonly gpu: Gpu;
  readonly variants: Variants;
  /** One for each of the shader's groups: the view's, then stand-ins for draws that never read the others. */
  readonly groups: readonly BindGroup[];
}

/** Indices that one call draws. */
interface Run {
  readonly traits: number;
  readonly depthOffset: number;
  readonly skin: BindGroup | undefined;
  readonly first: number;
  last: Piece;
}

/** Consecutive draws from one page. It is culled as a whole, and replayed as a bundle. */
export class Batch {
  readonly page: Page;
  /** The part that it draws, unless it may draw several. */
  readonly owner: Part | null;
  readonly #runs: Run[] = [];
  readonly #bundles = new Map<string, Bundle>();

  constructor(page: Page, owner: Part | null) {
    this.page = page;
    this.owner = owner;
  }

  add(piece: Piece, traits: number, depthOffset = 0, skin?: BindGroup): void {
    const run = this.#runs.at(-1);
    const alike = run?.traits === traits && run.depthOffset === depthOffset && run.skin === skin;
    if (alike && run.last === piece.previous) run.last = piece;
    else this.#runs.push({ traits, depthOffset, skin, first: piece.firstIndex, last: piece });
  }

  bundleFor({ gpu, variants, groups }: Studio, setting: Setting): Bundle {
    const { page } = this;
    const key = keyOf(setting);
    let bundle = this.#bundles.get(key);
    if (!bundle) {
      const draws = this.#runs.map(({ traits, depthOffset, skin, first, last }) => {
        const { pipeline, streams } = variants.get(traits, depthOffset, setting);
        const bindGroups = [groups[0], this.owner?.block?.group ?? groups[1], skin ?? groups[2], groups[3]];
        const vertexBuffers = streams.map((stream) => page.bufferFor(stream));
        const count = last.firstIndex + last.mesh.indices.length - first;
        return { pipeline, bindGroups, vertexBuffers, indexBuffer: page.indexBuffer, first, count };
      });
      bundle = gpu.create<Bundle>({ kind: 'bundle', label: 'batch', draws });
      this.#bundles.set(key, bundle);
    }
    return bundle;
  }

  destroy(gpu: Gpu): void {
    for (const bundle of this.#bundles.values()) gpu.destroy(bundle);
  }
}
