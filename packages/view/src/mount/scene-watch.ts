import {
  type Camera,
  ColorMap,
  type EntitySource,
  Group,
  Highlight,
  RenderableEntity,
  type Scene,
} from '@triptych/core';
import { unwatch, watch } from '@triptych/core/internal';

/**
 * Tells whether a scene would be drawn differently from last time. Entities push their changes, and everything else
 * replaces its `options` when it changes, so the answer takes a few comparisons and visits no entity.
 */
export class SceneWatch {
  readonly #scene: Scene;
  #edited = false;
  #seen: readonly unknown[] = [];
  /** The list that the sources and colour maps were gathered from. */
  #gathered: readonly RenderableEntity[] | null = null;
  #sources: readonly EntitySource[] = [];
  #colorMaps = new Set<ColorMap>();

  readonly #hear: Parameters<typeof watch>[1] = ({ options: { colorMap } }) => {
    this.#edited = true;
    if (colorMap && !this.#colorMaps.has(colorMap)) this.#gathered = null;
  };

  constructor(scene: Scene) {
    this.#scene = scene;
    watch(scene, this.#hear);
  }

  /** Whether the scene has a source of the user's own, whose revision can change without anyone being told. */
  get needsPolling(): boolean {
    return this.#sources.length > 0;
  }

  /** Whether anything that `cameras` show has changed since {@link settle}. */
  hasChanged(cameras: readonly Camera[]): boolean {
    const now = this.#snapshot(cameras);
    return this.#edited || now.length !== this.#seen.length || now.some((each, i) => !Object.is(each, this.#seen[i]));
  }

  /** Takes the scene as drawn, with whatever drawing it has changed. */
  settle(cameras: readonly Camera[]): void {
    this.#seen = this.#snapshot(cameras);
    this.#edited = false;
  }

  dispose(): void {
    unwatch(this.#scene, this.#hear);
  }

  #snapshot(cameras: readonly Camera[]): unknown[] {
    const entities = this.#list();
    if (!entities || entities !== this.#gathered) this.#gather(entities);
    const { options } = this.#scene;
    const overlays = options.overlays.map((overlay) => (overlay as { readonly options?: unknown }).options);
    // A legend can show a colour map that no entity has.
    const legends = overlays.flatMap((each) => Object.values(each ?? {}).filter((value) => value instanceof ColorMap));
    return [
      options,
      entities,
      ...overlays,
      ...[...cameras, ...this.#colorMaps, ...legends].map((each) => each.options),
      ...this.#sources.map((source) => source.revision),
    ];
  }

  #list(): readonly RenderableEntity[] | null {
    try {
      return this.#scene.entities;
    } catch {
      // Rendering meets the same error and reports it, once for each revision of the source that throws.
      return null;
    }
  }

  #gather(entities: readonly RenderableEntity[] | null): void {
    this.#gathered = entities;
    this.#colorMaps = new Set(entities?.flatMap(({ options }) => options.colorMap ?? []));
    this.#sources = this.#scene.members.filter(
      (each): each is EntitySource =>
        !(each instanceof RenderableEntity || each instanceof Group || each instanceof Highlight),
    );
  }
}
