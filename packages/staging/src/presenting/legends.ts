import type { Scene, ViewSize } from '@triptych/core';
import { Legend } from '@triptych/view';
import type { ExhibitColors } from './coloring.js';

/** In a view narrower than this, legends lie along the top. */
const NARROW = 520;

/** In CSS pixels: the lengths of a bar, and the room that a legend's title and ends take beyond it. */
const [SHORTEST, LONGEST, FRAME] = [40, 170, 60];

/** In CSS pixels: from the view's edge, and from one row or column of legends to the next. */
const [MARGIN, ROW, COLUMN] = [12, 76, 150];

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
  show(wanted: readonly NonNullable<ExhibitColors['legend']>[]): void {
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

  /** Places them two to a column from the right, or in a narrow view one below another along the top. */
  layOut(size: ViewSize): void {
    this.#size = size;
    const isNarrow = size.width < NARROW;
    const share = (size.height - 2 * MARGIN) / Math.min(this.#count, 2) - FRAME;
    const length = isNarrow ? LONGEST : Math.min(Math.max(share, SHORTEST), LONGEST);
    // A plate in the scene's own colour shows only where the model is behind a legend.
    const background = [...[...this.#scene.options.background].slice(0, 3), 0.85];
    for (const [index, legend] of this.#legends.slice(0, this.#count).entries()) {
      const isFlat = isNarrow && !legend.options.categories;
      legend.update({
        length,
        background,
        orientation: isFlat ? 'horizontal' : 'vertical',
        corner: isFlat || (!isNarrow && index % 2 === 0) ? 'top-right' : 'bottom-right',
        margin: isNarrow ? [MARGIN, MARGIN + (isFlat ? ROW * index : 0)] : [MARGIN + COLUMN * (index >> 1), MARGIN],
      });
    }
  }
}
