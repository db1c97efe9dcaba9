import type { Pass } from '../../device/commands.js';
import type { Scene } from '../../scene/scene.js';
import type { DrawContext } from '../cache/draw-context.js';
import { SceneCache } from '../cache/scene-cache.js';
import { type Shot, scenePasses } from './scene-passes.js';

/** One scene on one device. */
export interface Drawing {
  /** The passes that draw a view of it. They are incomplete if the shot's `mayMake` has said no. */
  passesFor(shot: Shot): Pass[];
  destroy(): void;
}

/** Scenes that stand for something with a shader of its own, such as labels, and how that is drawn. */
export const customDrawings = /* @__PURE__ */ new WeakMap<Scene, (context: DrawContext) => Drawing>();

/** Starts to draw a scene on a device. */
export function drawingOf(context: DrawContext, scene: Scene): Drawing {
  const custom = customDrawings.get(scene);
  if (custom) return custom(context);
  const cache = new SceneCache(context, scene);
  return {
    passesFor: (shot) => (cache.update(shot.mayMake) ? scenePasses(context, cache, shot) : []),
    destroy: () => cache.destroy(),
  };
}
