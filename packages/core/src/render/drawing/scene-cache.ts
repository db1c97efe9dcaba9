import { unwatch, type Watcher, watch } from '../../scene/changes.js';
import type { Entity } from '../../scene/entity-options.js';
import type { Scene } from '../../scene/scene.js';
import { SHAPES } from '../geometry/look.js';
import { Pool } from '../geometry/pool.js';
import type { Studio } from './batch.js';
import { DrawList } from './draw-list.js';
import type { Part, Storage } from './part.js';
import { Resident } from './resident.js';
import { Skins } from './skins.js';

/** The most sets of layers whose draw lists are kept. */
const MOST_LISTS = 16;

/** One scene on one device. The cost of a frame follows what changed since the last. */
export class SceneCache {
  readonly #studio: Studio;
  readonly #scene: Scene;
  readonly #storage: Storage;
  readonly #skins: Skins;
  readonly #queue: Resident[] = [];
  /** By their layers. */
  readonly #lists = new Map<string, DrawList>();
  #entities: readonly Entity[] = [];
  /** In the scene's order. */
  #residents = new Map<Entity, Resident>();

  readonly #hear: Watcher = (entity, change) => {
    const resident = this.#residents.get(entity);
    if (!resident) return;
    if (change !== 'updated') resident.note(change === 'left' ? undefined : change);
    this.#enqueue(resident);
  };

  constructor(studio: Studio, scene: Scene) {
    const { gpu } = studio;
    const pools = { faces: new Pool(gpu), lines: new Pool(gpu), points: new Pool(gpu) };
    this.#studio = studio;
    this.#scene = scene;
    this.#skins = new Skins(gpu);
    this.#storage = { gpu, pools, stalePages: new Set() };
    watch(scene, this.#hear);
  }

  /** Uploads what changed, given the scene's present list of entities. */
  catchUp(entities: readonly Entity[]): void {
    let relist = entities !== this.#entities;
    if (relist) this.#follow(entities);
    let strokesChanged = false;
    for (const resident of this.#queue) {
      resident.queued = false;
      if (relist && this.#residents.get(resident.entity) !== resident) continue;
      relist = resident.refresh() || relist;
      strokesChanged ||= resident.parts.at(-1)?.look.shape !== 'faces';
    }
    this.#queue.length = 0;
    if (relist) {
      this.#dropLists();
      this.#repack();
      this.#skins.keep(this.#residents.values());
    }
    if (this.#skins.refresh()) this.#dropLists();
    if (strokesChanged) for (const list of this.#lists.values()) list.forgetWidths();
    const { stalePages } = this.#storage;
    for (const page of stalePages) page.settle();
    stalePages.clear();
  }

  /** The draws of some layers, or of all. */
  listFor(layers: readonly string[] | undefined): DrawList {
    const key = JSON.stringify(layers ?? null);
    let list = this.#lists.get(key);
    if (!list) {
      if (this.#lists.size >= MOST_LISTS) this.#dropLists();
      const shown = [...this.#residents.values()].filter(
        ({ entity }) => layers?.includes(entity.options.layer) ?? true,
      );
      list = new DrawList(this.#studio, this.#storage, this.#skins, shown);
      this.#lists.set(key, list);
    }
    return list;
  }

  destroy(): void {
    unwatch(this.#scene, this.#hear);
    this.#dropLists();
    for (const resident of this.#residents.values()) resident.destroy();
    for (const shape of SHAPES) this.#storage.pools[shape].clear();
    this.#skins.keep([]);
  }

  #enqueue(resident: Resident): void {
    if (!resident.queued) this.#queue.push(resident);
    resident.queued = true;
  }

  #follow(entities: readonly Entity[]): void {
    const before = this.#residents;
    this.#entities = entities;
    this.#residents = new Map();
    for (const entity of entities) {
      const resident = before.get(entity) ?? new Resident(this.#storage, entity);
      if (!before.delete(entity)) this.#enqueue(resident);
      this.#residents.set(entity, resident);
    }
    for (const resident of before.values()) resident.destroy();
  }

  /** Lays a pool out afresh once the edits since the last time have paid for it. */
  #repack(): void {
    for (const shape of SHAPES) {
      const parts: Part[] = [];
      let outOfOrder = 0;
      for (const resident of this.#residents.values()) {
        for (const part of resident.parts) {
          if (!part.baked || part.look.shape !== shape) continue;
          if (part.astray || (parts.length && part.serial < parts[parts.length - 1].serial)) outOfOrder++;
          parts.push(part);
        }
      }
      const pool = this.#storage.pools[shape];
      if (!pool.isWasteful && outOfOrder <= 16 + parts.length / 128) continue;
      pool.clear();
      for (const part of parts) part.place();
    }
  }

  #dropLists(): void {
    for (const list of this.#lists.values()) list.destroy();
    this.#lists.clear();
  }
}
