import type { EntityState } from '../../scene/entity-options.js';
import { ColorSources } from './color-sources.js';
import type { DrawContext } from './draw-context.js';
import type { KnownMeshes } from './shared-mesh.js';

/** What has fallen behind the scene, and waits for the next frame. */
export type Backlog = Set<{ catchUp(): void }>;

/** What the figures of one scene on one device have in common. */
export class SceneStores {
  readonly context: DrawContext;
  readonly meshes: KnownMeshes = new WeakMap();
  readonly colorSources = new ColorSources(this);
  /** Entities and colour maps, which catch up before the draws are listed; and meshes and pages, which do so after. */
  readonly toPlan: Backlog = new Set();
  readonly toUpload: Backlog = new Set();
  /** Has the chosen entities planned afresh, though their options are the same. */
  readonly replan: (chooses: (state: EntityState) => boolean) => void;

  constructor(context: DrawContext, replan: SceneStores['replan']) {
    this.context = context;
    this.replan = replan;
  }
}

/** Has everything in a backlog catch up, with whatever that adds to it. */
export function workOff(backlog: Backlog): void {
  for (const each of backlog) {
    backlog.delete(each);
    each.catchUp();
  }
}
