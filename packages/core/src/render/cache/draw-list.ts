import type { Layers } from '../../scene/cohort.js';
import * as TRAITS from '../plan/traits.js';
import { Batch } from './batch.js';
import { Caps } from './caps.js';
import type { DrawContext } from './draw-context.js';
import type { GpuFigure } from './gpu-figure.js';
import type { Measured, Slot } from './page.js';
import type { SceneStores } from './scene-stores.js';

/** A batch in a list. */
export interface Listed {
  readonly batch: Batch;
  readonly translucent: boolean;
  readonly figures: GpuFigure[];
  /** Set if it is one of the pages that a heavy figure has to itself, which is worth culling alone. */
  readonly slot: Slot | null;
  measured?: Measured;
}

/** Figures that are tested against depth, and then those that are drawn over them. */
export interface Stretch {
  /** By dimension. Where they coincide, points show over lines, and lines over faces. */
  readonly opaque: readonly Listed[][];
  readonly over: Listed[];
  /** Whether any figure before those drawn over is translucent, and whether any is drawn over. Hidden ones count. */
  hasTranslucent: boolean;
  hasOver: boolean;
}

/** The draws of some layers of a cohort. Their order follows from the scene alone, not from where figures lie. */
export class DrawList {
  /** Faces that only hide. */
  readonly hiding: Listed[] = [];
  readonly stretches: Stretch[] = [];
  readonly translucent: Listed[] = [];
  /** The solids that have caps. */
  readonly capped: GpuFigure[] = [];
  readonly caps: Caps;
  readonly #context: DrawContext;
  readonly #batches: Batch[] = [];

  constructor(stores: SceneStores, figures: readonly GpuFigure[], layers: Layers) {
    this.#context = stores.context;
    this.caps = new Caps(stores);
    let stretch: Stretch | undefined;
    for (const figure of figures) {
      const { traits, layer, cap, mesh } = figure.plan;
      if (layers && !layers.includes(layer)) continue;
      if (cap) this.capped.push(figure);
      if (traits & TRAITS.UNSEEN) {
        this.#add(this.hiding, figure);
        continue;
      }
      const over = !!(traits & TRAITS.ALWAYS);
      if (!stretch || (stretch.hasOver && !over)) {
        stretch = { opaque: [[], [], []], over: [], hasTranslucent: false, hasOver: false };
        this.stretches.push(stretch);
      }
      stretch.hasOver = over;
      const translucent = !over && !!(traits & TRAITS.TRANSLUCENT);
      stretch.hasTranslucent ||= translucent;
      this.#add(over ? stretch.over : translucent ? this.translucent : stretch.opaque[mesh.dimension], figure);
    }
  }

  destroy(): void {
    this.caps.destroy();
    for (const batch of this.#batches) batch.destroy();
  }

  #add(list: Listed[], figure: GpuFigure): void {
    if (!figure.slot && !figure.plan.row.visible) return;
    const { slots } = figure;
    const translucent = !!(figure.plan.traits & TRAITS.TRANSLUCENT);
    const alone =
      !(figure.plan.traits & TRAITS.SHADED) && (slots.length > 1 || (!figure.slot && figure.mesh.users === 1));
    for (const slot of slots) {
      let last = list.at(-1);
      if (!last || last.slot || alone || last.translucent !== translucent) {
        last = { batch: new Batch(this.#context), translucent, figures: [], slot: alone ? slot : null };
        list.push(last);
        this.#batches.push(last.batch);
      }
      last.figures.push(figure);
      last.batch.add(figure, slot);
    }
  }
}
