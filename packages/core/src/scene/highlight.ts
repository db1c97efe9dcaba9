import * as check from '../support/checks.js';
import { refuse } from '../support/errors.js';
import { announce, watch } from './changes.js';
import { RenderableEntity } from './entity.js';
import type { Entity, EntityOptions, EntityState } from './entity-options.js';
import type { EntitySource } from './members.js';
import { Polygons } from './polygons.js';
import { assemblyOf } from './primitives.js';
import { type Color, checkColor, merged, type Settled } from './values.js';

/** Which primitives are marked, and how. */
export interface HighlightOptions {
  readonly entity: RenderableEntity;
  /** Numbers of the entity's primitives, as picks give them. Default: none. */
  readonly primitives?: check.Numbers;
  /** Default: orange. */
  readonly color?: Color;
  /** Added to the size of points and the width of lines. Default: 2. */
  readonly growth?: number;
}

/** Counts the in-place edits of each entity's indices, without the entity having to keep its highlights alive. */
const rejoinings = /* @__PURE__ */ new WeakMap<Entity, number>();

function countRejoinings(entity: Entity): void {
  if (rejoinings.has(entity)) return;
  rejoinings.set(entity, 0);
  watch(entity, (_, change) => {
    if (typeof change !== 'string' && change.array === 'indices')
      rejoinings.set(entity, (rejoinings.get(entity) ?? 0) + 1);
  });
}

/** The chosen primitives as a list of their own, with the same diagonals. Those that are gone are left out. */
function geometryOf(state: EntityState, chosen: check.Numbers): Partial<EntityOptions> {
  const assembly = assemblyOf(state);
  const mixed = state.primitive === 'polygon';
  const [indices, sizes]: number[][] = [[], []];
  for (const primitive of new Set(chosen)) {
    if (primitive >= assembly.count) continue;
    const corners = assembly.cornersOf(primitive);
    // A list of lines, triangles or quads has each one's provoking vertex last.
    for (let i = 0; i < corners; i++) indices.push(assembly.vertex(primitive, mixed ? i : (i + 1) % corners));
    sizes.push(corners);
  }
  const primitive = mixed ? 'polygon' : (['points', 'lines', 'triangles', 'quads'] as const)[assembly.cornersOf(0) - 1];
  return { primitive, indices, polygons: state.polygons && new Polygons({ sizes }) };
}

/**
 * Marks some primitives of an entity, and follows it. Add it to the scene. It draws them again, a little in front, so
 * the entity's own geometry is never rebuilt.
 */
export class Highlight implements EntitySource {
  #state: Settled<HighlightOptions>;
  readonly #marks = new RenderableEntity({ positions: [], pickable: false });
  #seen: readonly unknown[] = [];
  #revision = 0;

  constructor(options: HighlightOptions) {
    this.#state = { entity: options?.entity, primitives: [], color: [1, 0.55, 0.1], growth: 2 };
    this.update(options);
  }

  /** Every option as it is now. Change them with {@link update}. */
  get options(): Settled<HighlightOptions> {
    return this.#state;
  }

  /** Grows whenever the highlight or its entity has changed. */
  get revision(): number {
    const { entity } = this.#state;
    const now = [this.#state, entity.placed, rejoinings.get(entity)];
    if (now.some((each, i) => each !== this.#seen[i])) this.#revision++;
    this.#seen = now;
    return this.#revision;
  }

  /** Changes any of the options, all or none. */
  update(changes: Partial<HighlightOptions>): void {
    const checkEntity = check.instanceOf(RenderableEntity, 'a RenderableEntity');
    check.options<HighlightOptions>({
      entity: checkEntity,
      primitives: check.satisfying('an array or a typed array of numbers', check.isList),
      color: checkColor,
      growth: check.between(0, 1024),
    })(changes, 'highlight');
    const next = merged<Settled<HighlightOptions>>(this.#state, changes);
    checkEntity(next.entity, 'highlight.entity');
    const { count } = assemblyOf(next.entity.options);
    for (const primitive of changes.primitives ?? []) {
      if (Number.isInteger(primitive) && primitive >= 0 && primitive < count) continue;
      refuse('out-of-range', `highlight.primitives has ${check.show(primitive)}; the entity has ${count} primitives`);
    }
    countRejoinings(next.entity);
    if (next === this.#state) return;
    this.#state = next;
    announce(this);
  }

  /** The one entity that draws the marks. */
  entities(): RenderableEntity[] {
    const { entity, primitives, color, growth } = this.#state;
    const state = entity.placed;
    const { transform, visible, layer, clip, depthTest, lighting, shadeModel, pointShape, edges } = state;
    const marks = this.#marks.options;
    this.#marks.update({
      ...geometryOf(state, primitives),
      // Giving an array again would tell its other users that it was rewritten.
      positions: state.positions === marks.positions ? undefined : state.positions,
      normals: state.normals === marks.normals ? undefined : state.normals,
      ...{ transform, visible, layer, clip, depthTest, lighting, shadeModel, pointShape, edges, color },
      pointSize: Math.min(state.pointSize + growth, 16_384),
      lineWidth: Math.min(state.lineWidth + growth, 16_384),
      depthOffset: Math.min(state.depthOffset + 1, 1024),
    });
    return [this.#marks];
  }
}
