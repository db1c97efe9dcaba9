// Which entities of a scene, and which primitives of an entity, may lie in a region. Trees are built on first use.

import { type Bounds, includeBox, includeVertex, reachOf } from '../scene/bounds.js';
import { type Change, watch } from '../scene/changes.js';
import { type Cohort, extentAt, type Seat } from '../scene/cohort.js';
import type { RenderableEntity } from '../scene/entity.js';
import type { Entity, EntityState } from '../scene/entity-options.js';
import { type Assembly, assemblyOf, primitiveCountOf } from '../scene/primitives.js';
import type { Scene } from '../scene/scene.js';
import { dimensionOf } from '../scene/style.js';
import { dot } from '../support/vectors.js';
import { BoxTree, type Items, type Region, touches } from './box-tree.js';

/** No more primitives than this are searched without a tree. */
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
      includeVertex(box as Bounds, positions, vertex);
      if (vertex < box[6]) box[6] = vertex;
      if (vertex > box[7]) box[7] = vertex;
    }
  }
}

/** Some seats, in the world. Their keys are the dimensions of their entities. */
class Seats implements Items {
  readonly #list: readonly Seat[];
  readonly count: number;

  constructor(list: readonly Seat[]) {
    this.#list = list;
    this.count = list.length;
  }

  include(item: number, box: number[]): void {
    const seat = this.#list[item];
    const dimension = dimensionOf(seat.entity.options);
    includeBox(box as Bounds, extentAt(seat).bounds, null);
    box[6] = Math.min(box[6], dimension);
    box[7] = Math.max(box[7], dimension);
  }
}

/** Each cohort's tree, as of its `membership` and `revision`. */
const cohortTrees = new WeakMap<Cohort, { tree: BoxTree<Seats>; membership: number; revision: number }>();
/** Null stands for an entity that is watched, and whose tree was dropped. */
const entityTrees = new WeakMap<object, BoxTree<Primitives> | null>();

function treeOfCohort(cohort: Cohort): BoxTree<Seats> {
  const { seats, membership, revision } = cohort;
  const known = cohortTrees.get(cohort);
  const tree = known?.membership === membership ? known.tree : new BoxTree(new Seats([...seats]));
  if (tree === known?.tree && known.revision !== revision) tree.invalidate();
  cohortTrees.set(cohort, { tree, membership, revision });
  return tree;
}

/** The visible entities that may touch a region of the world, in drawing order: all, or those of one dimension. */
export function entitiesIn(scene: Scene, region: Region, dimension?: number): RenderableEntity[] {
  return scene.roster.cohorts.flatMap((cohort) => {
    const { bounds } = cohort.extentOf(undefined);
    if (!region.every((plane) => reachOf(bounds, plane) >= 0)) return [];
    return treeOfCohort(cohort)
      .search(region, dimension)
      .map((item) => cohort.seats[item].entity);
  });
}

/** Builds the trees that picks in a scene will need, a little at each step. The scene may change between steps. */
export function* buildTrees(scene: Scene): Generator<void> {
  for (const cohort of [...scene.roster.cohorts]) {
    while (treeOfCohort(cohort).advance()) yield;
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
  const tree = treeOf(entity);
  if (tree) return tree.search(local);
  const primitives = new Primitives(entity.options);
  return [...Array(primitives.count).keys()].filter((primitive) => touches(primitives, primitive, local));
}

function keepCurrent(entity: object, change: Change): void {
  const tree = change !== 'moved' && entityTrees.get(entity);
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
