import type { UncheckedDevice } from '../../device/unchecked-device.js';
import type { Numbers } from '../../support/checks.js';
import { neighbourhoodsOf } from '../plan/cells.js';
import { type Mesh, type MeshPlan, meshesOf } from '../plan/mesh.js';
import type { FigurePlan } from '../plan/plan.js';
import type { StreamPlans } from '../plan/streams.js';
import { ItemSet } from './item-set.js';
import { Page, type PageBuffer, type Slot } from './page.js';
import { runsOf } from './runs.js';

type AnyInputs = object | undefined;

/** Whether two sets of inputs have the very same values. */
function areSame(a: AnyInputs, b: AnyInputs): boolean {
  if (!a || !b) return a === b;
  for (const key in a) if (a[key as never] !== b[key as never]) return false;
  return true;
}

function hasArray(inputs: AnyInputs, array: Numbers): boolean {
  return !!inputs && Object.values(inputs).includes(array);
}

/** The items of an array that were written in place. Null stands for all of them. */
interface Written {
  readonly items: ItemSet | null;
  readonly perPrimitive: boolean;
}

/** The vertices of every figure whose plan has the same mesh and streams. */
export class SharedMesh {
  readonly plan: MeshPlan;
  streams: StreamPlans;
  users = 0;
  /** Whether an array that its meshes were made from has been written, so that they must be made again. */
  obsolete = false;
  /** Wherever its meshes lie: in pages of its own, or copied into those of cohorts. */
  readonly slots = new Set<Slot>();
  #meshes?: readonly Mesh[];
  #ownSlots?: readonly Slot[];
  #written?: Map<Numbers, Written>;

  constructor({ mesh, streams }: FigurePlan) {
    this.plan = mesh;
    this.streams = streams;
  }

  /** They are made on first use, so a large figure costs nothing until it is first shown. */
  get meshes(): readonly Mesh[] {
    this.#meshes ??= meshesOf(this.plan);
    return this.#meshes;
  }

  /** Its meshes in pages of its own. */
  ownSlots(gpu: UncheckedDevice, stalePages: Set<Page>): readonly Slot[] {
    this.#ownSlots ??= this.meshes.map((mesh) => {
      const slot = new Page(gpu, stalePages, mesh.vertices.length, mesh.indices.length).add(this, mesh, 0) as Slot;
      this.slots.add(slot);
      return slot;
    });
    return this.#ownSlots;
  }

  hasMeshesOf({ mesh }: FigurePlan): boolean {
    return !this.obsolete && areSame(this.plan, mesh);
  }

  suits(plan: FigurePlan): boolean {
    if (!this.hasMeshesOf(plan)) return false;
    for (const name in plan.streams)
      if (!areSame(this.streams[name as never], plan.streams[name as never])) return false;
    return true;
  }

  /** Takes other inputs for the same meshes. */
  restream(streams: StreamPlans): void {
    for (const name of this.#names()) if (!areSame(this.streams[name], streams[name])) this.#invalidate(name);
    this.streams = streams;
  }

  reads(array: Numbers): boolean {
    return hasArray(this.plan, array) || this.#names().some((name) => hasArray(this.streams[name], array));
  }

  /** Notes that some items of an array, or all, were written in place. */
  noteWritten(array: Numbers, perPrimitive = false, range?: { readonly first: number; readonly count: number }): void {
    this.obsolete ||= hasArray(this.plan, array);
    this.#written ??= new Map();
    const known = this.#written.get(array) ?? { items: new ItemSet(), perPrimitive };
    const items = range && known.perPrimitive === perPrimitive ? known.items : null;
    if (range) items?.add(range.first, range.count);
    this.#written.set(array, { items, perPrimitive });
  }

  /** Marks the vertices that depend on what was written. */
  catchUp(): void {
    for (const [array, written] of this.#written ?? []) {
      for (const name of this.slots.size ? this.#names() : []) {
        if (hasArray(this.streams[name], array)) this.#invalidate(name, this.#reachOf(name, written));
      }
    }
    this.#written = undefined;
  }

  destroy(): void {
    for (const { page } of this.#ownSlots ?? []) page.destroy();
  }

  #names(): (keyof StreamPlans)[] {
    return Object.keys(this.streams) as (keyof StreamPlans)[];
  }

  #reachOf(name: PageBuffer, written: Written): Written {
    const [{ assembly }, divided] = this.meshes;
    // A polygon can reach over several meshes, which all take its normal.
    if (divided && this.plan.primitive === 'polygon') return { ...written, items: null };
    if (name !== 'cell' || !this.streams.cell?.positions || !written.items) return written;
    // The smoothed normal of a vertex depends on all the faces round it.
    const items = new ItemSet();
    const include = (face: number) => {
      for (let corner = assembly.cornersOf(face); corner--; ) items.add(assembly.vertex(face, corner), 1);
    };
    for (const [start, end] of written.items.ranges) {
      if (end - start > assembly.count / 8) return { ...written, items: null };
      for (let vertex = start; vertex < end; vertex++) neighbourhoodsOf(assembly).eachFace(vertex, include);
    }
    return { ...written, items };
  }

  #invalidate(name: PageBuffer, written?: Written): void {
    for (const slot of this.slots) {
      const { page, mesh } = slot;
      const items = written?.perPrimitive ? mesh.primitives : mesh.vertices;
      if (!written?.items || !items.length) page.invalidate(slot, name);
      else for (const [from, to] of runsOf(mesh, items, written.items)) page.invalidate(slot, name, from, to);
    }
  }
}

/** Many figures may take different parts of one array of positions. Only the latest few are looked at for a twin. */
const MOST_CANDIDATES = 16;

/** A scene's shared meshes. */
export class SharedMeshes {
  /** By their positions. */
  readonly #known = new Map<unknown, SharedMesh[]>();

  /** The mesh for a plan, in the place of `present`. If that is another, the caller must release `present`. */
  follow(present: SharedMesh | null, plan: FigurePlan): SharedMesh {
    if (present?.suits(plan)) return present;
    let mesh = this.#known.get(plan.streams.position?.positions)?.findLast((each) => each.suits(plan));
    if (!mesh) {
      mesh = present?.users === 1 && present.hasMeshesOf(plan) ? present : new SharedMesh(plan);
      if (mesh === present) {
        this.#forget(mesh);
        mesh.restream(plan.streams);
      }
      const key = plan.streams.position?.positions;
      this.#known.set(key, [...(this.#known.get(key)?.slice(1 - MOST_CANDIDATES) ?? []), mesh]);
    }
    if (mesh !== present) mesh.users++;
    return mesh;
  }

  release(mesh: SharedMesh): void {
    if (--mesh.users) return;
    this.#forget(mesh);
    mesh.destroy();
  }

  #forget(mesh: SharedMesh): void {
    const key = mesh.streams.position?.positions;
    const others = this.#known.get(key)?.filter((each) => each !== mesh);
    if (others?.length) this.#known.set(key, others);
    else this.#known.delete(key);
  }
}
