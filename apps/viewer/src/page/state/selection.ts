import { signal } from '@preact/signals';
import { Highlight, type RegionHit, type Scene } from '@triptych/core';
import { counted, hasFaces, MARKER_COLOR } from '@triptych/staging/internal';

/** The primitives that are selected: marked in the scene, and counted. */
export class ViewerSelection {
  /** Such as "6 faces, 1 point", or empty. */
  readonly inWords = signal('');
  readonly #scene: Scene;
  #marks: Highlight[] = [];

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  /** Selects `hits`. With `adding`, what was selected stays so. */
  set(hits: readonly Pick<RegionHit, 'entity' | 'primitives'>[], adding = false): void {
    const chosen = new Map(hits.map(({ entity, primitives }) => [entity, primitives]));
    for (const { options } of adding ? this.#marks : []) {
      const { entity, primitives } = options;
      chosen.set(entity, [...new Set([...primitives, ...(chosen.get(entity) ?? [])])]);
    }
    this.#show(
      Array.from(chosen, ([entity, primitives]) => new Highlight({ entity, primitives, color: MARKER_COLOR })),
    );
  }

  /** Lets go of what no longer shows, such as a sheet that has moved. */
  prune(): void {
    if (!this.#marks.length) return;
    const present = new Set(this.#scene.entities);
    const kept = this.#marks.filter(({ options: { entity } }) => present.has(entity) && entity.options.visible);
    if (kept.length < this.#marks.length) this.#show(kept);
  }

  #show(marks: Highlight[]): void {
    this.#scene.remove(...this.#marks);
    this.#scene.add(...marks);
    this.#marks = marks;

    const counts = new Map<string, number>();
    for (const { entity, primitives } of marks.map((mark) => mark.options)) {
      const noun = hasFaces(entity) ? 'face' : entity.options.primitive === 'points' ? 'point' : 'edge';
      counts.set(noun, (counts.get(noun) ?? 0) + primitives.length);
    }
    this.inWords.value = Array.from(counts, ([noun, count]) => counted(count, noun)).join(', ');
  }
}
