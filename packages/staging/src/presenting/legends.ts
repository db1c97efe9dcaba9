import type { Scene, ViewSize } from '@triptych/core';
import { Legend } from '@triptych/view';
import type { Coloring } from './coloring.js';

/** In a view narrower than this, legends lie along the top. */
const NARROW = 520;

/** In CSS pixels: the longest bar, and the room that a legend's title and numbers take beside it. */
const [LONGEST, FRAME] = [170, 52];

/** A scene's legends. Exhibits that are coloured alike share one. */
export class Legends {
  readonly #scene: Scene;
  readonly #legends: Legend[] = [];
  #count = 0;
  #size: ViewSize = { width: 1024, height: 768 };

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  /** Shows these, and no others. */
  show(wanted: readonly NonNullable<Coloring['legend']>[]): void {
    const distinct = new Map(wanted.map((each) => [JSON.stringify([each.title, each.colorMap?.options]), each]));
    const added = Array.from({ length: Math.max(distinct.size - this.#legends.length, 0) }, () => new Legend());
    this.#legends.push(...added);
    if (added.length) this.#scene.update({ overlays: [...added, ...this.#scene.options.overlays] });
    const shown = [...distinct.values()];
    for (const [index, legend] of this.#legends.entries()) {
      legend.update({ ...shown[index], size: 12, visible: index < shown.length });
    }
    this.#count = shown.length;
    this.layOut(this.#size);
  }

  /** Places them one below another, in a view of this size. */
  layOut(size: ViewSize): void {
    this.#size = size;
    const isNarrow = size.width < NARROW;
    const length = isNarrow ? LONGEST : Math.min(Math.max((size.height - 24) / this.#count - FRAME, 40), LONGEST);
    let top = 12;
    for (const legend of this.#legends.slice(0, this.#count)) {
      const names = legend.options.categories?.length;
      const isFlat = isNarrow && !names;
      legend.update({ orientation: isFlat ? 'horizontal' : 'vertical', length, margin: [12, top] });
      top += FRAME + (names ? 18 * names : isFlat ? 8 : length);
    }
  }
}
