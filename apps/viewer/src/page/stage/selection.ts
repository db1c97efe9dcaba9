import { Highlight, type RegionHit, type Scene } from '@triptych/core';
import { find, write } from '../dom.js';
import { hasFaces } from '../model/appearance.js';
import { counted } from '../words.js';

/** Stands out from every block's colour and every colour map. */
const COLOR = [0.93, 0.25, 0.68];

/** The primitives that are selected: marked in the scene, and counted in the footer. */
export class ViewerSelection {
  #scene: Scene | null = null;
  #marks: Highlight[] = [];

  /** Selects `hits` in `scene`. With `adding`, what was selected stays so. */
  set(scene: Scene, hits: readonly Pick<RegionHit, 'entity' | 'primitives'>[], adding = false): void {
    const chosen = new Map(hits.map(({ entity, primitives }) => [entity, primitives]));
    for (const { options } of adding ? this.#marks : []) {
      const { entity, primitives } = options;
      chosen.set(entity, [...new Set([...primitives, ...(chosen.get(entity) ?? [])])]);
    }
    this.#show(
      scene,
      Array.from(chosen, ([entity, primitives]) => new Highlight({ entity, primitives, color: COLOR })),
    );
  }

  /** Lets go of what `scene` no longer holds, such as a sheet that has moved. */
  prune(scene: Scene): void {
    if (!this.#marks.length) return;
    const present = new Set(scene.entities);
    const kept = this.#marks.filter(({ options }) => present.has(options.entity));
    if (kept.length < this.#marks.length) this.#show(scene, kept);
  }

  #show(scene: Scene, marks: Highlight[]): void {
    this.#scene?.remove(...this.#marks);
    scene.add(...marks);
    this.#scene = scene;
    this.#marks = marks;

    const counts = new Map<string, number>();
    for (const { entity, primitives } of marks.map((mark) => mark.options)) {
      const noun = hasFaces(entity) ? 'face' : entity.options.primitive === 'points' ? 'point' : 'edge';
      counts.set(noun, (counts.get(noun) ?? 0) + primitives.length);
    }
    const words = Array.from(counts, ([noun, count]) => counted(count, noun)).join(', ');
    write(find('#selection'), words && `Selected: ${words}`);
  }
}
