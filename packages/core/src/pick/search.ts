// Which entities of a scene, and which primitives of an entity, may lie in a region. Trees are built on first use.

import { type Bounds, includeBox, localBoundsOf } from '../scene/bounds.js';
import { type Change, watch } from '../scene/changes.js';
import type { RenderableEntity } from '../scene/entity.js';
import type { Entity, EntityState } from '../scene/entity-options.js';
import { type Assembly, assemblyOf, primitiveCountOf } from '../scene/primitives.js';
import type { Scene } from '../scene/scene.js';
import { dimensionOf, strokeOf } from '../scene/style.js';
import { dot } from '../support/vectors.js';
import { BoxTree, type Items, type Region, touches } from './box-tree.js';

/** An entity with no more primitives than this is searched without a tree. */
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

/** The entities of a scene, in the world. Their keys are their dimensions. */
class Entities implements Items {
  readonly list: readonly RenderableEntity[];
  readonly count: number;
  /** The greatest stroke among those measured. */
  stroke = 0;

  constructor(list: readonly RenderableEntity[]) {
    this.list = list;
    this.count = list.length;
  }

  include(item: number, box: number[]): void {
    const entity = this.list[item];
    includeBox(box as Bounds, localBoundsOf(entity), entity.placed.transform);
    box[6] = Math.min(box[6], dimensionOf(entity.options));
    box[7] = Math.max(box[7], dimensionOf(entity.options));
    this.stroke = Math.max(this.stroke, strokeOf(entity.options));
  }
}

// Null stands for a subject that is watched, and whose tree was dropped.
const entityTrees = new WeakMap<Entity, BoxTree<Primitives> | null>();
const sceneTrees = new WeakMap<Scene, BoxTree<Entities> | null>();

/** The entities that may touch a region of the world, which is chosen to suit the widest stroke. In drawing order. */
export function entitiesIn(
  scene: Scene,
  regionFor: (stroke: number) => Region,
  dimension?: number,
): RenderableEntity[] {
  const { entities } = scene;
  let tree = sceneTrees.get(scene);
  if (tree === undefined) {
    watch(scene, (_, change) =>
      change === 'left' ? sceneTrees.set(scene, null) : sceneTrees.get(scene)?.invalidate(),
    );
  }
  if (tree?.items.list !== entities) {
    tree = new BoxTree(new Entities(entities));
    sceneTrees.set(scene, tree);
  }
  tree.refit();
  return tree.search(regionFor(tree.items.stroke), dimension).map((item) => entities[item]);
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
  let tree = entityTrees.get(entity);
  if (!tree) {
    const primitives = new Primitives(entity.options);
    if (primitives.count <= TINY) {
      const found = [];
      for (let i = 0; i < primitives.count; i++) if (touches(primitives, i, local)) found.push(i);
      return found;
    }
    if (tree === undefined) watch(entity, keepCurrent);
    tree = new BoxTree(primitives);
    entityTrees.set(entity, tree);
  }
  return tree.search(local);
}

function keepCurrent(entity: Entity, change: Change): void {
  const tree = entityTrees.get(entity);
  if (!tree) return;
  const edit = typeof change === 'string' ? null : change;
  const [now, then] = [entity.options, tree.items.state];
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
