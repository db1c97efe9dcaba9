import type { Bundle } from '../../device/resources.js';
import { emptyBounds, includeBox, localBoundsOf } from '../../scene/bounds.js';
import { type Clearance, type Radii, radiiOf } from '../../scene/clearance.js';
import type { Entity } from '../../scene/entity-options.js';
import type { View } from '../../scene/view.js';
import { dot } from '../../support/vectors.js';
import { SHAPES } from '../geometry/look.js';
import { Batch, type Studio } from './batch.js';
import type { Part } from './part.js';
import type { Resident } from './resident.js';
import { Sight } from './sight.js';
import { HARMLESS_TRAITS, type Setting, TRAITS } from './variants.js';

/** The order in which some layers of a scene are drawn. It follows from the scene alone, not from where parts lie. */
export class DrawList {
  readonly #studio: Studio;
  readonly #opaque: Batch[] = [];
  readonly #translucent: Batch[] = [];
  /** Entities with `depthTest: 'always'` that must also cover translucent ones. */
  readonly #overlay: Batch[] = [];
  readonly #stroked: Entity[] = [];
  /** By shape. Every baked part takes these, so that they do not split its page's draw. */
  readonly #sharedTraits = { faces: 0, lines: 0, points: 0 };
  #radii: Radii | null = null;

  constructor(studio: Studio, residents: readonly Resident[]) {
    this.#studio = studio;
    for (const { parts } of residents) {
      for (const part of parts) {
        if (part.baked) this.#sharedTraits[part.look.shape] |= part.traits & HARMLESS_TRAITS;
        if (part.look.radius) this.#stroked.push(part.entity);
      }
    }
    const waiting: Part[] = [];
    for (const { parts } of residents) {
      for (const part of parts) {
        if (part.traits & TRAITS.ALWAYS) {
          this.#addByShape(waiting.splice(0));
          this.#addOnTop(part);
        } else if (part.traits & TRAITS.TRANSLUCENT) this.#add(this.#translucent, part);
        else waiting.push(part);
      }
    }
    this.#addByShape(waiting);
  }

  /** To be called when a line or a point may have been resized, shown or hidden. */
  forgetWidths(): void {
    this.#radii = null;
  }

  /** The sizes of the lines and points that show. */
  get radii(): Radii {
    this.#radii ??= radiiOf(this.#stroked);
    return this.#radii;
  }

  /** The bundles that draw a view. Whatever they read is brought up to date. */
  bundlesFor(view: View, clearance: Clearance): Bundle[] {
    const sight = new Sight(view, clearance.widest * view.pixelRatio);
    const { lights, clipPlanes } = view.surroundings;
    const rough: Setting = {
      lights: lights.length,
      pointLights: lights.some(({ type }) => type === 'point'),
      planes: clipPlanes.length,
      slopeBias: clearance.slopeBias,
      precise: false,
    };
    const precise = { ...rough, precise: true };
    const bundles: Bundle[] = [];
    for (const batches of [this.#opaque, farthestFirst(this.#translucent, view), this.#overlay]) {
      for (const batch of batches) {
        const { owner } = batch;
        const transform = owner && !owner.baked ? owner.state.transform : null;
        if (owner?.state.visible === false || !sight.reaches(batch.page.bounds, transform)) continue;
        const setting = sight.needsPrecision(transform) ? precise : rough;
        owner?.prepare(setting.precise ? view.camera.eye : undefined);
        bundles.push(batch.bundleFor(this.#studio, setting));
      }
    }
    return bundles;
  }

  destroy(): void {
    for (const batch of [...this.#opaque, ...this.#translucent, ...this.#overlay]) batch.destroy(this.#studio.gpu);
  }

  #addByShape(parts: readonly Part[]): void {
    for (const shape of SHAPES) for (const part of parts) if (part.look.shape === shape) this.#add(this.#opaque, part);
  }

  #addOnTop(part: Part): void {
    const coversTranslucent = this.#translucent.length > 0;
    const translucent = part.traits & TRAITS.TRANSLUCENT;
    if (!coversTranslucent || !translucent) this.#add(this.#opaque, part);
    if (coversTranslucent) this.#add(this.#overlay, part, translucent ? 0 : TRAITS.AGAIN);
  }

  #add(batches: Batch[], part: Part, more = 0): void {
    const owner = part.baked && batches !== this.#translucent ? null : part;
    const traits = part.traits | more | (part.baked ? this.#sharedTraits[part.look.shape] : 0);
    for (const piece of part.pieces) {
      let batch = batches.at(-1);
      if (batch?.page !== piece.page || batch.owner !== owner) {
        batch = new Batch(piece.page, owner);
        batches.push(batch);
      }
      batch.add(piece, traits);
    }
  }
}

function farthestFirst(batches: readonly Batch[], { axes }: View): readonly Batch[] {
  const nearness = ({ owner }: Batch) => {
    const box = emptyBounds();
    if (owner) includeBox(box, localBoundsOf(owner.entity), owner.state.transform);
    return dot(axes[2], box) + dot(axes[2], box.slice(3));
  };
  const ranked = batches.map((batch) => ({ batch, nearness: nearness(batch) }));
  return ranked.sort((a, b) => a.nearness - b.nearness).map(({ batch }) => batch);
}
