import * as check from '../support/checks.js';
import { magnitude } from '../support/vectors.js';
import { type Bounds, emptyBounds, includeBox, localBoundsOf } from './bounds.js';
import { Camera } from './camera.js';
import { announce, touch, unwatch, type Watcher, watch } from './changes.js';
import { RenderableEntity } from './entity.js';
import { checkLight, type Light } from './lights.js';
import { type Color, checkColor, checkLayers, merged, type Settled } from './values.js';
import type { Overlay } from './view.js';

/** A model that makes no graphics call: it lists its entities, and says when the list has changed. */
export interface EntitySource {
  /** Any value that differs after each change, such as a counter. A scene reads it once a frame. */
  readonly revision: number | string;
  /** The entities, in drawing order. Called only after `revision` changed. Those listed again stay on the GPU. */
  entities(): Iterable<RenderableEntity>;
}

/** What surrounds the entities. */
export interface SceneOptions {
  readonly camera?: Camera;
  /** Default: opaque black. */
  readonly background?: Color;
  /** Default: [0.2, 0.2, 0.2]. */
  readonly ambient?: Color;
  /** At most 8. Default: one from just above the eye. */
  readonly lights?: readonly Light[];
  /** At most 6, in world space. Each `[a, b, c, d]` keeps what has `ax + by + cz + d >= 0`. */
  readonly clipPlanes?: readonly check.Numbers[];
  /**
   * How many translucent surfaces are blended in the right order at each pixel: 1 to 32. The last layer takes any more,
   * in the order of adding. Each layer above 1 draws the translucent entities twice. Default: 6.
   */
  readonly transparencyLayers?: number;
  /** Drawn over each view, in order: labels, legends and the like. */
  readonly overlays?: readonly Overlay[];
}

/** A scene's options with their defaults filled in. */
export type SceneState = Settled<SceneOptions>;

interface Listing {
  readonly revision: unknown;
  readonly entities: readonly RenderableEntity[];
}

/** Accepts a {@link Camera}. */
export const checkCamera = check.instanceOf(Camera, 'a Camera');

const checkEntity = check.instanceOf(RenderableEntity, 'a RenderableEntity');
const checkMember = check.satisfying(
  'a RenderableEntity, or a source with `revision` and `entities()`',
  (value) =>
    value instanceof RenderableEntity ||
    (typeof (value as EntitySource | null)?.entities === 'function' && (value as EntitySource).revision !== undefined),
);
const checkOptions = check.options<SceneOptions>({
  camera: checkCamera,
  background: checkColor,
  ambient: checkColor,
  lights: check.listOf(checkLight, 8),
  clipPlanes: check.listOf((value, name) => {
    check.vector([4])(value, name);
    if (!magnitude(value as check.Numbers)) check.reject(value, name, 'a plane whose a, b and c are not all 0');
  }, 6),
  transparencyLayers: check.satisfying(
    'a whole number from 1 to 32',
    (value) => Number.isInteger(value) && (value as number) >= 1 && (value as number) <= 32,
  ),
  overlays: check.listOf(check.satisfying('an overlay', (value) => typeof Object(value).sceneFor === 'function')),
});

/** Entities with a camera and lights. It holds no GPU object, so several renderers can draw it at once. */
export class Scene {
  #state: SceneState = {
    camera: new Camera(),
    background: [0, 0, 0, 1],
    ambient: [0.2, 0.2, 0.2],
    lights: [{ type: 'directional', direction: [0.2, -0.4, -1], color: [0.8, 0.8, 0.8], space: 'camera' }],
    clipPlanes: [],
    transparencyLayers: 6,
    overlays: [],
  };
  readonly #members = new Set<RenderableEntity | EntitySource>();
  readonly #listings = new Map<EntitySource, Listing | null>();
  #watched = new Set<RenderableEntity>();
  #entities: readonly RenderableEntity[] | null = null;
  /** By the list of layers that they were asked for. */
  readonly #bounds = new Map<string, Bounds>();

  readonly #relay: Watcher = (entity, change) => {
    if (this.#bounds.size) this.#bounds.clear();
    announce(this, entity, change);
  };

  constructor(options: SceneOptions = {}) {
    this.update(options);
  }

  /** Every option as it is now. Change them with {@link update}. */
  get options(): SceneState {
    return this.#state;
  }

  /** The `camera` option. */
  get camera(): Camera {
    return this.#state.camera;
  }

  /** The entities and sources that were added, in order. */
  get members(): (RenderableEntity | EntitySource)[] {
    return [...this.#members];
  }

  /** Every entity once, in the order of adding. It is the same array for as long as that order holds. */
  get entities(): readonly RenderableEntity[] {
    for (const [source, listing] of this.#listings) {
      if (listing && Object.is(listing.revision, source.revision)) continue;
      const listed = source.entities();
      if (!listed?.[Symbol.iterator]) check.reject(listed, "a source's entities()", 'iterable');
      const entities = [...listed];
      check.listOf(checkEntity)(entities, "a source's entities()");
      this.#listings.set(source, { revision: source.revision, entities });
      const same = listing?.entities.length === entities.length && entities.every((e, i) => e === listing.entities[i]);
      if (!same) this.#entities = null;
    }
    this.#entities ??= this.#gather();
    return this.#entities;
  }

  /** Changes any of the options, all or none. */
  update(changes: SceneOptions): void {
    checkOptions(changes, 'scene');
    const overlays = changes.overlays ? [...changes.overlays] : this.#state.overlays;
    this.#state = { ...merged<SceneState>(this.#state, changes, ['overlays']), overlays };
    touch();
  }

  /** Adds entities, or sources of them, after the others. What the scene already has keeps its place. */
  add(...members: readonly (RenderableEntity | EntitySource)[]): void {
    for (const member of members) checkMember(member, 'what is added to a scene');
    for (const member of members) {
      if (this.#members.has(member)) continue;
      this.#members.add(member);
      if (!(member instanceof RenderableEntity)) this.#listings.set(member, null);
      this.#entities = null;
    }
    touch();
  }

  /** Removes what was added. Its GPU memory is freed by the next render. */
  remove(...members: readonly (RenderableEntity | EntitySource)[]): void {
    for (const member of members) checkMember(member, 'what is removed from a scene');
    for (const member of members) {
      if (this.#members.delete(member)) this.#entities = null;
      this.#listings.delete(member as EntitySource);
    }
    touch();
  }

  /** The box round the visible entities, of all layers or of those named. Null if there is nothing. */
  bounds(layers?: readonly string[]): Bounds | null {
    if (layers !== undefined) checkLayers(layers, 'layers');
    const entities = this.entities;
    const key = JSON.stringify(layers ?? null);
    let bounds = this.#bounds.get(key);
    if (!bounds) {
      bounds = emptyBounds();
      for (const entity of entities) {
        const { visible, layer, transform } = entity.placed;
        if (visible && (!layers || layers.includes(layer))) includeBox(bounds, localBoundsOf(entity), transform);
      }
      this.#bounds.set(key, bounds);
    }
    return bounds[0] <= bounds[3] ? [...bounds] : null;
  }

  #gather(): readonly RenderableEntity[] {
    const present = new Set<RenderableEntity>();
    for (const member of this.#members) {
      if (member instanceof RenderableEntity) present.add(member);
      else for (const entity of this.#listings.get(member)?.entities ?? []) present.add(entity);
    }
    for (const entity of present) if (!this.#watched.delete(entity)) watch(entity, this.#relay);
    for (const entity of this.#watched) {
      unwatch(entity, this.#relay);
      announce(this, entity, 'left');
    }
    this.#watched = present;
    this.#bounds.clear();
    return Object.freeze([...present]);
  }
}
