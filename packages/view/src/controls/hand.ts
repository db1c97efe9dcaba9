import { Lens, type Position } from '../lens.js';
import type { Mount } from '../mount/mount.js';
import type { MountedView } from '../mount/options.js';
import { distanceTo, type Grip, type GripView, type Operable, operables } from './grips.js';
import { ARROWS } from './keys.js';
import type { Rig } from './rig.js';

/** A grip, with its handle and the view that it is in. */
interface Held {
  readonly handle: Operable;
  readonly grip: Grip;
  readonly view: MountedView;
}

/** A drag of a handle. Positions are from the mount's top left. */
export interface HandleDrag {
  move(to: Position): Promise<void>;
  end(cancelled: boolean): void;
}

/** Works the handles among the overlays of a mount's scene. */
export class Hand {
  readonly #mount: Mount;
  readonly #rig: Rig;
  readonly #say: (text: string) => void;
  #lit: Held | undefined;
  /** The grip that the keyboard has. */
  #chosen: Held | undefined;

  /** `say` is given the name of each grip that the keyboard goes to. */
  constructor(mount: Mount, rig: Rig, say: (text: string) => void) {
    this.#mount = mount;
    this.#rig = rig;
    this.#say = say;
  }

  /** Lights the grip under a pointer. Returns whether there is one. */
  hover(at: Position | null, reach = 0): boolean {
    const held = at ? this.#gripAt(at, reach) : undefined;
    this.#light(held ?? this.#chosen);
    return !!held;
  }

  /** Starts to drag the grip at a position, if there is one. */
  drag(from: Position, reach: number): HandleDrag | undefined {
    const held = this.#gripAt(from, reach);
    if (!held?.grip.drag) return undefined;
    const view = this.#viewOf(held, reach);
    const follow = held.grip.drag(within(held, from), view);
    this.#light(held);
    const use = held.handle.use(view);
    return {
      move: (to) => use.step(() => follow(within(held, to))),
      end: (cancelled) => {
        this.#light(this.#chosen);
        use.end(cancelled);
      },
    };
  }

  /** Returns whether a handle took the click. */
  async click(at: Position, reach: number): Promise<boolean> {
    const view = this.#mount.views[this.#rig.viewAt(at)];
    const held = this.#gripAt(at, reach) ?? this.#gripsIn(view).findLast(({ grip }) => grip.anywhere);
    if (held?.grip.click) await this.#act(held, reach, (seen) => held.grip.click?.(within(held, at), seen));
    return !!held;
  }

  /** What a key does to handles, or null. Space goes from grip to grip, and from the last back to the camera. */
  actionOf({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): (() => unknown) | null {
    const all = this.#gripsIn(this.#rig.view).filter(({ grip }) => !grip.pointerOnly);
    const index = all.findIndex(
      ({ handle, grip }) => handle === this.#chosen?.handle && grip.name === this.#chosen.grip.name,
    );
    const held = all[index];
    if (!all.length || ctrlKey || metaKey || altKey) return null;
    if (key === ' ') {
      this.#choose(shiftKey ? all[(index < 0 ? all.length : index) - 1] : all[index + 1]);
      return () => {};
    }
    if (!held) return null;
    if (key === 'Escape') {
      this.#choose(undefined);
      return () => {};
    }
    const { pickRadius } = this.#rig.options;
    // Keys wait their turn, and by then the handle may have moved.
    const present = () =>
      this.#gripsIn(held.view).find((each) => each.handle === held.handle && each.grip.name === held.grip.name)?.grip;
    const middle: Position = [held.view.viewport.width / 2, held.view.viewport.height / 2];
    if (key === 'Enter' && held.grip.click)
      return () => this.#act(held, pickRadius, (view) => present()?.click?.(middle, view));
    if (!Object.hasOwn(ARROWS, key) || !held.grip.nudge) return null;
    return () => this.#act(held, pickRadius, (view) => present()?.nudge?.(ARROWS[key], view));
  }

  /** Gives the keyboard back to the camera. */
  letGo(): void {
    if (this.#chosen) this.#choose(undefined);
    this.#light(undefined);
  }

  #choose(held: Held | undefined): void {
    this.#chosen = held;
    this.#light(held);
    this.#say(held?.grip.name ?? 'Camera');
  }

  async #act(held: Held, reach: number, act: (view: GripView) => unknown): Promise<void> {
    const view = this.#viewOf(held, reach);
    const use = held.handle.use(view);
    await use.step(() => act(view));
    use.end(false);
  }

  #light(held: Held | undefined): void {
    if (this.#lit?.handle !== held?.handle) this.#lit?.handle.light(null);
    held?.handle.light(held.grip.name);
    this.#lit = held;
  }

  #gripsIn(view: MountedView | undefined): Held[] {
    if (!view) return [];
    const lens = new Lens(view.camera.options, view.viewport);
    return this.#mount.options.scene.options.overlays.flatMap((overlay) => {
      const handle = operables.get(overlay);
      return handle?.gripsIn(lens, view.layers).map((grip) => ({ handle, grip, view })) ?? [];
    });
  }

  /** The nearest within reach; of equals, that in front: the last handle's first. */
  #gripAt(at: Position, reach: number): Held | undefined {
    let [nearest, least]: [Held | undefined, number] = [undefined, reach];
    for (const held of this.#gripsIn(this.#mount.views[this.#rig.viewAt(at)])) {
      const gap = Math.min(...held.grip.marks.map((mark) => distanceTo(mark, within(held, at))));
      if (gap < least || (gap === least && held.handle !== nearest?.handle)) [nearest, least] = [held, gap];
    }
    return nearest;
  }

  #viewOf({ view: { camera, viewport } }: Held, reach: number): GripView {
    return {
      lens: new Lens(camera.options, viewport),
      camera,
      reach,
      pick: ([x, y], radius) => this.#rig.pick([x + viewport.x, y + viewport.y], radius),
    };
  }
}

function within({ view: { viewport } }: Held, [x, y]: Position): Position {
  return [x - viewport.x, y - viewport.y];
}
