import { type Radii, radiiOf } from '../../scene/clearance.js';
import type { Entity } from '../../scene/entity-options.js';
import { sheetOf } from '../../scene/skin.js';
import { SHAPES } from '../geometry/look.js';
import { Batch, type Studio } from './batch.js';
import { Caps } from './caps.js';
import type { Part, Storage } from './part.js';
import type { Resident } from './resident.js';
import type { Skins } from './skins.js';
import { HARMLESS_TRAITS, TRAITS } from './variants.js';

/** The order in which some layers of a scene are drawn. It follows from the scene alone, not from where parts lie. */
export class DrawList {
  readonly opaque: Batch[] = [];
  readonly caps: Caps[] = [];
  readonly translucent: Batch[] = [];
  /** Entities with `depthTest: 'always'` that must also cover translucent ones. */
  readonly last: Batch[] = [];
  readonly #studio: Studio;
  readonly #skins: Skins;
  readonly #stroked: Entity[] = [];
  /** By shape. Every baked part takes these, so that they do not split its page's draw. */
  readonly #sharedTraits = { faces: 0, lines: 0, points: 0 };
  #radii: Radii | null = null;

  constructor(studio: Studio, storage: Storage, skins: Skins, residents: readonly Resident[]) {
    this.#studio = studio;
    this.#skins = skins;
    const drawn: Part[] = [];
    for (const { parts } of residents) {
      for (const part of parts) {
        const { look, state, traits } = part;
        if (look.shape === 'faces' && state.style === 'wireframe') continue;
        if (part.baked) this.#sharedTraits[look.shape] |= traits & HARMLESS_TRAITS;
        if (look.radius) this.#stroked.push(part.entity);
        else if (state.cap && state.clip) this.caps.push(new Caps(storage, part));
        drawn.push(part);
      }
    }
    const waiting: Part[] = [];
    // Faces that only hide go first, so that they hide whatever was added before them too.
    for (const part of drawn)
      if (part.traits & TRAITS.UNSEEN) this.#add(this.opaque, part, part.traits & ~TRAITS.TRANSLUCENT);
    for (const part of drawn) {
      if (part.traits & TRAITS.UNSEEN) continue;
      const { skin } = part.look;
      const traits = part.traits | (skin && sheetOf(skin).translucent ? TRAITS.TRANSLUCENT : 0);
      if (traits & TRAITS.ALWAYS) {
        this.#addByShape(waiting.splice(0));
        this.#addOnTop(part, traits);
      } else if (traits & TRAITS.TRANSLUCENT) this.#add(this.translucent, part, traits);
      else waiting.push(part);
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

  destroy(): void {
    for (const each of [...this.opaque, ...this.caps, ...this.translucent, ...this.last])
      each.destroy(this.#studio.gpu);
  }

  #addByShape(parts: readonly Part[]): void {
    for (const shape of SHAPES) {
      for (const part of parts) if (part.look.shape === shape) this.#add(this.opaque, part, part.traits);
    }
  }

  #addOnTop(part: Part, traits: number): void {
    const covers = this.translucent.length > 0 || this.caps.length > 0;
    const translucent = traits & TRAITS.TRANSLUCENT;
    if (!covers || !translucent) this.#add(this.opaque, part, traits);
    if (covers) this.#add(this.last, part, traits | (translucent ? 0 : TRAITS.AGAIN));
  }

  #add(batches: Batch[], part: Part, traits: number): void {
    const { baked, look, state } = part;
    const owner = baked ? null : part;
    const skin = look.skin ? this.#skins.groupOf(look.skin) : undefined;
    for (const piece of part.pieces) {
      let batch = batches.at(-1);
      if (batch?.page !== piece.page) {
        batch = new Batch(piece.page, owner);
        batches.push(batch);
      }
      batch.add(piece, traits | (baked ? this.#sharedTraits[look.shape] : 0), state.depthOffset, skin);
    }
  }
}
