import { Camera } from '../scene/camera.js';
import { RenderableEntity } from '../scene/entity.js';
import { Group } from '../scene/group.js';
import { Highlight } from '../scene/highlight.js';
import { Polygons } from '../scene/polygons.js';
import { Scene } from '../scene/scene.js';
import * as check from '../support/checks.js';
import { ColorMap } from '../toolkit/color-maps/color-map.js';
import { ImageTexture } from '../toolkit/textures/image-texture.js';

/** The version that is written. Every earlier one is read. */
export const SCENE_FILE_VERSION = 1;

/** What a scene file calls itself. */
export const SCENE_FILE_FORMAT = 'triptych-scene';

/** The most characters of a scene file. Engines hold no string of twice as many. */
export const LONGEST_SCENE_FILE = 2 ** 28;

/** A class whose instances a scene file can hold: one that is made from its `options`. */
export type StorableClass = new (options: never) => { readonly options: object };

/** Options of `serializeScene` and `parseScene`. */
export interface SceneFileOptions {
  /** Further classes that the scene holds, by the name that the file gives them. */
  readonly classes?: Readonly<Record<string, StorableClass>>;
}

/** Core's own classes, and the caller's. */
export function classesOf(options: SceneFileOptions): Map<string, StorableClass> {
  check.options<SceneFileOptions>({
    classes: (value, name) =>
      check.listOf(check.callable)(Object.values(value ?? check.reject(value, name, 'an object')), name),
  })(options, 'the options of a scene file');
  const own = { Scene, Camera, RenderableEntity, ColorMap, ImageTexture, Polygons, Group, Highlight };
  return new Map(Object.entries({ ...options.classes, ...own }));
}
