import { bytesOf } from '../../device/contents/bytes.js';
import type { BindGroup, Buffer } from '../../device/resources.js';
import { Holdings } from '../../draw-kit/holdings.js';
import type { Entity } from '../../scene/entity-options.js';
import { isAlike } from '../../scene/values.js';
import type { FigurePlan } from '../plan/plan.js';
import { packRow, packTransform, type RowPlan } from '../plan/row.js';
import type { ColorPlace } from './color-sources.js';
import { GROUPS } from './draw-context.js';
import type { Slot } from './page.js';
import type { Lodger, Pool } from './pool.js';
import type { SceneStores } from './scene-stores.js';
import type { SharedMesh } from './shared-mesh.js';
import type { Table } from './table.js';

/** What a cohort gives its figures. */
export interface Quarters {
  readonly pool: Pool;
  /** Null on a device that bakes. */
  readonly table: Table | null;
}

/** A figure on the GPU. It turns each new plan into the least work that makes up the difference. */
export class GpuFigure implements Lodger {
  readonly entity: Entity;
  plan: FigurePlan;
  mesh: SharedMesh;
  colorPlace: ColorPlace | null = null;
  quarters: Quarters | null = null;
  /** Its row in the table, and its slot in the pool if it is not drawn from its mesh's own pages. */
  row = 0;
  slot: Slot | null = null;
  readonly #stores: SceneStores;
  #uniform?: { readonly holdings: Holdings; readonly buffer: Buffer; readonly group: BindGroup };

  constructor(stores: SceneStores, entity: Entity, plan: FigurePlan) {
    this.entity = entity;
    this.#stores = stores;
    this.plan = plan;
    this.mesh = stores.meshes.follow(null, plan);
    this.#followColorSource();
  }

  /** Where its vertices are drawn from. */
  get slots(): readonly Slot[] {
    return this.slot ? [this.slot] : this.mesh.ownSlots(this.#stores.context.gpu, this.#stores.stalePages);
  }

  /** Its row as a uniform, for a draw that does not read the table. */
  get uniformGroup(): BindGroup {
    if (!this.#uniform) {
      const { context } = this.#stores;
      const holdings = new Holdings(context.gpu);
      const buffer = holdings.buffer('row', 'uniform', this.#packedRow());
      this.#uniform = { holdings, buffer, group: context.bindGroup(holdings, GROUPS.rows, { onlyRow: buffer }) };
    }
    return this.#uniform.group;
  }

  /** Takes a new plan. Returns whether the draws that it is in must be listed again. */
  follow(plan: FigurePlan): boolean {
    const { meshes, context } = this.#stores;
    const before = this.plan;
    const mesh = meshes.follow(this.mesh, plan);
    const moved = mesh !== this.mesh;
    if (moved) {
      this.quarters?.pool.remove(this);
      meshes.release(this.mesh);
      this.mesh = mesh;
    }
    this.plan = plan;
    const recolored = plan.colorSource !== before.colorSource;
    if (recolored) this.#followColorSource();
    const sameRow = plan.baked && !recolored && isAlike(plan.row, before.row);
    if (!sameRow) {
      const row = this.#packedRow();
      this.quarters?.table?.write(this.row, row);
      if (this.#uniform) context.gpu.writeBuffer(this.#uniform.buffer, 0, bytesOf(row));
    }
    return (
      moved ||
      plan.traits !== before.traits ||
      recolored ||
      plan.layer !== before.layer ||
      !plan.cap !== !before.cap ||
      // Baked figures share a draw only while their rows agree, and pages of a mesh's own are drawn only if they show.
      plan.baked !== before.baked ||
      (plan.baked ? !sameRow : !this.slot && plan.row.visible !== before.row.visible)
    );
  }

  /** Takes the plan that differs from its own only in the row's transform. It is by far the commonest change. */
  move(transform: RowPlan['transform']): void {
    this.plan.row.transform = transform;
    this.quarters?.table?.write(this.row, packTransform(transform));
    if (this.#uniform) this.#stores.context.gpu.writeBuffer(this.#uniform.buffer, 0, bytesOf(packTransform(transform)));
  }

  /** Gives up its row and its slot, and takes a row in other quarters. */
  moveTo(quarters: Quarters | null): void {
    this.quarters?.pool.remove(this);
    this.quarters?.table?.giveBack(this.row);
    this.quarters = quarters;
    if (!quarters?.table) return;
    this.row = quarters.table.take();
    quarters.table.write(this.row, this.#packedRow());
  }

  destroy(): void {
    this.moveTo(null);
    this.#uniform?.holdings.clear();
    this.#stores.meshes.release(this.mesh);
    if (this.colorPlace) this.#stores.colorSources.release(this.colorPlace);
  }

  #packedRow(): Float32Array {
    return packRow(this.plan.row, this.colorPlace?.field ?? -1);
  }

  #followColorSource(): void {
    const { colorSources } = this.#stores;
    const before = this.colorPlace;
    this.colorPlace = this.plan.colorSource && colorSources.acquire(this.plan.colorSource);
    if (before) colorSources.release(before);
  }
}
