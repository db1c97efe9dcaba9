import { type OverlayView, Scene } from '@triptych/core';
import { customDrawings } from '@triptych/core/internal';
import { BuiltInOverlay } from '../built-in.js';
import { OVERLAY_DEFAULTS } from '../options.js';
import { LabelDrawing } from './drawing.js';
import { type LabelsOptions, labelsChecks } from './options.js';

/** Text at places in the world, upright and of one size at any distance. Give it to a scene's `overlays`. */
export class Labels extends BuiltInOverlay<LabelsOptions> {
  /** It has no entities. A renderer that is given it draws the labels, in the view last asked about. */
  readonly #standIn = new Scene();
  #view: OverlayView | undefined;

  constructor(options: LabelsOptions = {}) {
    const style = { anchor: 'center', offset: [0, 0], background: null, depthTest: 'less-equal', clip: true } as const;
    super('labels', labelsChecks(), { ...OVERLAY_DEFAULTS, ...style, items: [] }, options);
    const subject = () => ({ options: this.options, view: this.#view });
    customDrawings.set(this.#standIn, ({ gpu }) => new LabelDrawing(gpu, subject));
  }

  protected shownIn(view: OverlayView): Scene | null {
    this.#view = view;
    return this.options.items.length ? this.#standIn : null;
  }
}
