// Changes are pushed to whoever derived something, so that a frame in which nothing changed visits no entity.

import type { ArrayName, Entity } from './entity-options.js';

/** Items of a borrowed array that were written in place. */
export interface Edit {
  readonly array: ArrayName;
  readonly first: number;
  readonly count: number;
}

/** An edit; or new options, to be compared with the old; or that the entity left the scene and is heard no more. */
export type Change = Edit | 'updated' | 'left';

/** Hears of a change to an entity. */
export type Watcher = (entity: Entity, change: Change) => void;

const watchers = new WeakMap<object, readonly Watcher[]>();

/** Starts to tell `watcher` about an entity, or about every entity of a scene. */
export function watch(subject: object, watcher: Watcher): void {
  watchers.set(subject, [...(watchers.get(subject) ?? []), watcher]);
}

/** Undoes {@link watch}. */
export function unwatch(subject: object, watcher: Watcher): void {
  watchers.set(subject, watchers.get(subject)?.filter((each) => each !== watcher) ?? []);
}

/** Tells the watchers of `subject`. */
export function announce(subject: object, entity: Entity, change: Change): void {
  const listening = watchers.get(subject);
  if (listening) for (const watcher of listening) watcher(entity, change);
  if (wakers.size) touch();
}

/** Those who redraw on change. They are told that something changed somewhere, and find out for themselves what. */
export const wakers = new Set<() => void>();

/** To be called after any change to anything that can be drawn. */
export function touch(): void {
  for (const wake of wakers) wake();
}
