import {
  type Camera,
  ColorMap,
  type EntitySource,
  Group,
  Highlight,
  RenderableEntity,
  type Scene,
} from '@triptych/core';
import { type Change, unwatch, type Watcher, watch } from '@triptych/core/internal';

function isUsersSource(member: object): member is EntitySource {
  return !(member instanceof RenderableEntity || member instanceof Group || member instanceof Highlight);
}

/**
 * Tells whether a scene would be drawn differently from last time. Nearly everything says when it changes, so the answer
 * visits no entity. Only users' own sources and overlays have to be looked at.
 */
export class SceneWatch {
  /** Whether entities have come, gone or changed since this was last unset. */
  hasNewContent = true;
  readonly #scene: Scene;
  readonly #wake: () => void;
  #changed = false;
  /** Whether the entities that the scene had before the watch began have been looked at. */
  #caughtUp = false;
  readonly #sources = new Set<EntitySource>();
  /** The colour map and the shader of each entity that has either. */
  readonly #lookOf = new Map<RenderableEntity, readonly object[]>();
  /** Those, cameras and overlays, each with the number of reasons to watch it. */
  readonly #watched = new Map<object, number>();
  /** Those of them that the last frame was seen through or overlaid with. */
  #surroundings: readonly object[] = [];
  #polled: readonly unknown[] = [];

  readonly #hear: Watcher = () => {
    this.#changed = true;
    this.#wake();
  };

  readonly #hearScene: Watcher = (source, change) => {
    if (source instanceof RenderableEntity) this.#followLook(source, change);
    else if (source !== this.#scene && isUsersSource(source)) this.#findSources();
    this.hasNewContent ||= source !== this.#scene;
    this.#hear(source, change);
  };

  /** `wake` is called at each change that is heard of. */
  constructor(scene: Scene, wake: () => void) {
    this.#scene = scene;
    this.#wake = wake;
    this.#findSources();
    watch(scene, this.#hearScene);
  }

  /** Whether the scene has a source of the user's own, whose revision can change without anyone being told. */
  get needsPolling(): boolean {
    return this.#sources.size > 0;
  }

  /** Whether anything has changed since {@link settle}. */
  get hasChanged(): boolean {
    return this.#changed || this.#poll().some((each, i) => !Object.is(each, this.#polled[i]));
  }

  /** Takes the scene as drawn through `cameras`, with whatever drawing it has changed. */
  settle(cameras: readonly Camera[]): void {
    if (!this.#caughtUp) this.#catchUp();
    const { overlays } = this.#scene.options;
    // A legend can show a colour map that no entity has.
    const legends = overlays.flatMap((each) =>
      Object.values(optionsOf(each) ?? {}).filter((value) => value instanceof ColorMap),
    );
    const before = this.#surroundings;
    this.#surroundings = [...cameras, ...overlays, ...legends];
    for (const subject of this.#surroundings) this.#count(subject, 1);
    for (const subject of before) this.#count(subject, -1);
    this.#changed = false;
    this.#polled = this.#poll();
  }

  dispose(): void {
    unwatch(this.#scene, this.#hearScene);
    for (const subject of this.#watched.keys()) unwatch(subject, this.#hear);
  }

  #poll(): unknown[] {
    return [...this.#scene.options.overlays.map(optionsOf), ...Array.from(this.#sources, ({ revision }) => revision)];
  }

  #catchUp(): void {
    try {
      for (const entity of this.#scene.entities) this.#followLook(entity, 'joined');
      this.#caughtUp = true;
    } catch {
      // Rendering meets the same error and reports it, once for each revision of the source that throws.
    }
  }

  #findSources(): void {
    this.#sources.clear();
    for (const member of this.#scene.members) if (isUsersSource(member)) this.#sources.add(member);
  }

  #followLook(entity: RenderableEntity, change: Change): void {
    if (change === 'moved') return;
    const { colorMap, shader } = entity.options;
    const now = change === 'left' ? [] : [colorMap, shader].filter((each) => each !== null);
    for (const subject of now) this.#count(subject, 1);
    for (const subject of this.#lookOf.get(entity) ?? []) this.#count(subject, -1);
    if (now.length) this.#lookOf.set(entity, now);
    else this.#lookOf.delete(entity);
  }

  #count(subject: object, step: 1 | -1): void {
    const before = this.#watched.get(subject) ?? 0;
    if (!before) watch(subject, this.#hear);
    this.#watched.set(subject, before + step);
    if (before + step) return;
    unwatch(subject, this.#hear);
    this.#watched.delete(subject);
  }
}

function optionsOf(overlay: object): unknown {
  return (overlay as { readonly options?: unknown }).options;
}
