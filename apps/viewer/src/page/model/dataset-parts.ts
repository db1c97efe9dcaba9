import type { RenderableEntity } from '@triptych/core';
import type { Dataset, Part } from '@triptych/formats';
import { counted } from '../words.js';
import type { TreeItem } from './model.js';

/** What an entity of a dataset was made from. */
export function originOf(entity: RenderableEntity): Part {
  return entity.options.userData as Part;
}

/** The tree of a dataset: its blocks with their faces, and its meshes with their groups. */
export class DatasetParts {
  /** The blocks, then the meshes. */
  readonly roots: readonly TreeItem[];
  readonly #blocks: number;
  readonly #branches: Map<string, TreeItem>[];

  /** `surfaces` tell which faces and groups there are to see. */
  constructor({ blocks, meshes }: Dataset, surfaces: readonly RenderableEntity[]) {
    this.#blocks = blocks.length;
    const sources = [...blocks, ...meshes];
    this.#branches = sources.map(() => new Map());
    for (const origin of surfaces.map(originOf)) {
      const name = origin.face ?? origin.group;
      if (name !== null) this.#branches[this.#indexOf(origin)].set(name, { name });
    }
    this.roots = sources.map((source, index) => ({
      name: source.name ?? '',
      note: 'size' in source ? source.size.join('×') : counted(source.cells.count, 'cell'),
      children: this.#branches[index].size > 1 ? [...this.#branches[index].values()] : [],
    }));
  }

  /** Whether `hidden` has an entity's block or mesh, or its face or group. */
  hides(entity: RenderableEntity, hidden: ReadonlySet<TreeItem>): boolean {
    const origin = originOf(entity);
    const index = this.#indexOf(origin);
    const name = origin.face ?? origin.group;
    const branch = name === null ? undefined : this.#branches[index].get(name);
    return hidden.has(this.roots[index]) || (branch !== undefined && hidden.has(branch));
  }

  #indexOf({ block, mesh }: Part): number {
    return block ?? this.#blocks + (mesh ?? 0);
  }
}
