import type { Means } from '../plan/plan.js';
import { ColorSources } from './color-sources.js';
import type { DrawContext } from './draw-context.js';
import type { Page } from './page.js';
import { type SharedMesh, SharedMeshes } from './shared-mesh.js';

/** What the figures of one scene on one device have in common. */
export class SceneStores {
  readonly context: DrawContext;
  readonly means: Means;
  readonly meshes = new SharedMeshes();
  readonly colorSources: ColorSources;
  /** The meshes whose arrays have been written in place, and the pages with something to upload. */
  readonly writtenMeshes = new Set<SharedMesh>();
  readonly stalePages = new Set<Page>();

  constructor(context: DrawContext) {
    this.context = context;
    this.means = context.means;
    this.colorSources = new ColorSources(context);
  }

  /** Sends the vertices that are out of date. */
  upload(): void {
    for (const mesh of this.writtenMeshes) if (mesh.users && !mesh.obsolete) mesh.catchUp();
    this.writtenMeshes.clear();
    for (const page of this.stalePages) page.upload();
    this.stalePages.clear();
  }
}
