// Which entities of a scene, and which primitives of an entity, may lie in a region. Trees are built on first use.

import { type Bounds, includeBox, reachOf } from '../scene/bounds.js';
import { type Change, watch } from '../scene/changes.js';
import { type Cohort, extentAt, type Seat } from '../scene/cohort.js';
import type { RenderableEntity } from '../scene/entity.js';
import type { Entity, EntityState } from '../scene/entity-options.js';
import { type Assembly, assemblyOf, primitiveCountOf } from '../scene/primitives.js';
import type { Scene } from '../scene/scene.js';
import { dimensionOf } from '../scene/style.js';
import { dot } from '../support/vectors.js';
import { BoxTree, type Items, type Region, touches } from './box-tree.js';

/** No more primitives or entities than this are searched without a tree. */
const TINY = 64;

/** The primitives of an entity, before its transform. Their keys are their vertices. */
class Primitives implements Items {
  readonly count: number;
  readonly #assembly: Assembly;
  readonly state: EntityState;

  constructor(state: EntityState) {
    this.#assembly = assemblyOf(state);
    this.count = this.#assembly.count;
    this.state = state;
  }

  include(primitive: number, box: number[]): void {
    const { positions } = this.state;
    for (let corner = this.#assembly.cornersOf(primitive); corner--; ) {
      const vertex = this.#assembly.vertex(primitive, corner);
      for (let axis = 0; axis < 3; axis++) {
        const value = positions[3 * vertex + axis];
        if (value < box[axis]) box[axis] = value;
        if (value > box[axis + 3]) box[axis + 3] = value;
      }
      if (vertex < box[6]) box[6] = vertex;
      if (vertex > box[7]) box[7] = vertex;
    }
  }
}

/** Some seats, in the world. Their keys are the dimensions of their entities. */
class Seats implements Items {
  readonly list: readonly Seat[];
  readonly count: number;

  constructor(list: readonly Seat[]) {
    this.list = list;
    this.count = list.length;
  }

  include(item: number, box: number[]): void {
    const seat = this.list[item];
    const dimension = dimensionOf(seat.entity.options);
    if (seat.cohort) includeBox(box as Bounds, extentAt(seat).bounds, null);
    box[6] = Math.min(box[6], dimension);
    box[7] = Math.max(box[7], dimension);
  }
}

/** A cohort's tree, which outlasts a few comings and goings: the seats that have come since are searched one by one. */
interface CohortSearch {
  readonly tree: BoxTree<Seats>;
  readonly held: ReadonlySet<Seat>;
  newcomers: Seats;
  membership: number;
  revision: number;
}

const cohortSearches = new WeakMap<Cohort, CohortSearch>();
/** Null stands for an entity that is watched, and whose tree was dropped. */
const entityTrees = new WeakMap<object, BoxTree<Primitives> | null>();

function searchOf(cohort: Cohort): CohortSearch {
  const { seats, membership, revision } = cohort;
  const known = cohortSearches.get(cohort);
  if (known) {
    if (known.membership !== membership) known.newcomers = new Seats(seats.filter((seat) => !known.held.has(seat)));
    // Each coming or going counts as one revision, so any more are changes to entities.
    if (revision - known.revision > membership - known.membership) known.tree.invalidate();
    if (known.newcomers.count <= TINY) return Object.assign(known, { membership, revision });
  }
  const search = {
    tree: new BoxTree(new Seats([...seats])),
    held: new Set(seats),
    newcomers: new Seats([]),
    membership,
    revision,
  };
  cohortSearches.set(cohort, search);
  return search;
}

function searchOneByOne(items: Items, region: Region, key?: number): number[] {
  const found = [];
  for (let i = 0; i < items.count; i++) if (touches(items, i, region, key)) found.push(i);
  return found;
}

/** The visible entities that may touch a region of the world, in drawing order: all, or those of one dimension. */
export function entitiesIn(scene: Scene, region: Region, dimension?: number): RenderableEntity[] {
  return scene.roster.cohorts.flatMap((cohort) => {
    const { bounds } = cohort.extentOf(undefined);
    if (!region.every((plane) => reachOf(bounds, plane) >= 0)) return [];
    const { tree, newcomers } = searchOf(cohort);
    const old = tree.search(region, dimension).map((item) => tree.items.list[item]);
    const fresh = searchOneByOne(newcomers, region, dimension).map((item) => newcomers.list[item]);
    const found = [...old.filter((seat) => seat.cohort === cohort), ...fresh];
    if (fresh.length) found.sort((a, b) => cohort.seats.indexOf(a) - cohort.seats.indexOf(b));
    return found.map(({ entity }) => entity);
  });
}

/** Builds the trees that picks in a scene will need, a little at each step. The scene may change between steps. */
export function* buildTrees(scene: Scene): Generator<void> {
  for (const cohort of [...scene.roster.cohorts]) {
    while (searchOf(cohort).tree.advance()) yield;
    for (const { entity } of [...cohort.seats]) {
      const { visible, pickable } = entity.placed;
      const tree = visible && pickable && treeOf(entity);
      while (tree && entityTrees.get(entity) === tree && tree.advance()) yield;
    }
  }
}

/** Undefined for an entity that is too small to need one. */
function treeOf(entity: Entity): BoxTree<Primitives> | undefined {
  const known = entityTrees.get(entity);
  if (known || primitiveCountOf(entity.options) <= TINY) return known ?? undefined;
  if (known === undefined) watch(entity, keepCurrent);
  const tree = new BoxTree(new Primitives(entity.options));
  entityTrees.set(entity, tree);
  return tree;
}

/** The primitives of an entity that may touch a region of the world, in drawing order. */
export function primitivesIn(entity: Entity, region: Region): number[] {
  const { transform } = entity.placed;
  // Planes go to local space by the transpose, so a transform needs no inverse.
  const local = transform
    ? region.map((plane) =>
        [0, 4, 8, 12].map(
          (i) => dot(plane, [transform[i], transform[i + 1], transform[i + 2]]) + (i > 8 ? plane[3] : 0),
        ),
      )
    : region;
  return treeOf(entity)?.search(local) ?? searchOneByOne(new Primitives(entity.options), local);
}

function keepCurrent(entity: object, change: Change): void {
  const tree = entityTrees.get(entity);
  if (!tree) return;
  const edit = typeof change === 'string' ? null : change;
  const [now, then] = [(entity as Entity).options, tree.items.state];
  const rejoined = edit?.array === 'indices' || now.indices !== then.indices || now.primitive !== then.primitive;
  // A plain array can change its length in place.
  if (
    rejoined ||
    now.positions !== then.positions ||
    now.polygons !== then.polygons ||
    primitiveCountOf(now) !== tree.items.count
  ) {
    entityTrees.set(entity, null);
  } else if (edit?.array === 'positions') {
    tree.invalidate(edit.first, edit.first + edit.count - 1);
  }
}
