import type { Gpu } from '../../device/gpu.js';
import { type Mesh, MOST_VERTICES } from './mesh.js';
import { Page, type Piece } from './page.js';
import type { VertexSource } from './streams.js';

/** Up to this many vertices, baking a transform again costs less than a draw call on every frame. */
const SMALL = 2048;

const INDICES_PER_VERTEX = 4;

/** The most indices of a mesh that shares a page. */
export const MOST_SHARED_INDICES = SMALL * INDICES_PER_VERTEX;

/** Whether a mesh is worth merging with others. */
export function isSmall({ vertices, indices }: Mesh): boolean {
  return vertices.length <= SMALL && indices.length <= MOST_SHARED_INDICES;
}

/** The room that a mesh takes, in vertices. */
function sizeOf({ vertices, indices }: Mesh): number {
  return Math.max(vertices.length, indices.length / INDICES_PER_VERTEX);
}

/**
 * The pages that small meshes of one shape share. Meshes are only ever appended, so those added in drawing order lie in
 * drawing order; when that order or too much room is lost, the owner clears the pool and adds them again.
 */
export class Pool {
  readonly pages = new Set<Page>();
  readonly #gpu: Gpu;
  /** The page being filled in each lane. */
  #open: (Page | null)[] = [];
  #used = 0;
  #wasted = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  /** Whether removed meshes take more room than living ones. */
  get isWasteful(): boolean {
    return this.#wasted > this.#used + SMALL;
  }

  /** Meshes of different lanes never share a page, so that they do not split each other's draws. */
  add(source: VertexSource, mesh: Mesh, lane: number): Piece {
    let page = this.#open[lane];
    if (!page?.hasRoomFor(mesh)) {
      const capacity = Math.min(Math.max(4 * Math.ceil(this.#used), SMALL), MOST_VERTICES);
      page = this.#open[lane] = new Page(this.#gpu, capacity, capacity * INDICES_PER_VERTEX);
      this.pages.add(page);
    }
    this.#used += sizeOf(mesh);
    return page.add(source, mesh);
  }

  remove(piece: Piece): void {
    const { page, mesh } = piece;
    page.remove(piece);
    this.#used -= sizeOf(mesh);
    this.#wasted += sizeOf(mesh);
    if (!page.isEmpty) return;
    page.destroy();
    this.pages.delete(page);
    this.#open = this.#open.map((open) => (open === page ? null : open));
  }

  clear(): void {
    for (const page of this.pages) page.destroy();
    this.pages.clear();
    this.#open = [];
    this.#used = 0;
    this.#wasted = 0;
  }
}
