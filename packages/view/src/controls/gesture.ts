import type { Hit } from '@triptych/core';
import type { Position } from './moves.js';
import type { Drag, Pointing } from './options.js';
import type { Rig } from './rig.js';

/** How far a mouse may move, in CSS pixels, and still click. */
const SLOP = 3;
const DEGREES_PER_PIXEL = 0.4;

const distance = (a: Position, b: Position) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const middle = (a: Position, b: Position): Position => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
const bluntness = (event: PointerEvent) => (event.pointerType === 'touch' ? 2 : 1);

/** What is under a pointer. */
export async function pointingAt(rig: Rig, event: PointerEvent, at: Position): Promise<Pointing | null> {
  const hit = await rig.pick(at, rig.options.pickRadius * bluntness(event));
  const place = rig.describe(event, at, hit);
  return place && { ...place, hit };
}

/** One gesture, from the first press to the last release. */
export class Gesture {
  readonly #rig: Rig;
  readonly #press: PointerEvent;
  readonly #start: Position;
  /** Where each pointer was when it last had an effect. */
  readonly #pointers = new Map<number, Position>();
  #phase: 'pressed' | 'orbit' | 'pan' | 'taken' | 'over' = 'pressed';
  #drag: Drag | null = null;
  #hit: Hit | null = null;

  constructor(rig: Rig, press: PointerEvent, at: Position) {
    this.#rig = rig;
    this.#press = press;
    this.#start = at;
    this.#pointers.set(press.pointerId, at);
    rig.choose(at);
  }

  /** Whether every pointer has been released. */
  get isDone(): boolean {
    return !this.#pointers.size;
  }

  /** A second finger starts a pinch, and any more are ignored. */
  async join(event: PointerEvent, at: Position): Promise<void> {
    if (this.#pointers.size > 1) return;
    const [other] = this.#pointers.values();
    this.#pointers.set(event.pointerId, at);
    this.cancel();
    // The finger that lifts last goes on panning; to orbit would jolt the view at the end of each pinch.
    this.#phase = 'pan';
    await this.#rig.focus(middle(at, other));
  }

  async move(event: PointerEvent, to: Position): Promise<void> {
    const rig = this.#rig;
    const from = this.#pointers.get(event.pointerId);
    if (!from) return;
    if (this.#phase === 'pressed') {
      if (distance(from, to) <= SLOP * bluntness(event)) return;
      await this.#begin();
    }
    const other = [...this.#pointers].find(([id]) => id !== event.pointerId)?.[1];
    this.#pointers.set(event.pointerId, to);
    if (this.#phase === 'over') return;
    if (other) {
      rig.pan(middle(from, other), middle(to, other));
      rig.zoom(middle(to, other), Math.max(distance(to, other), 1) / Math.max(distance(from, other), 1));
    } else if (this.#phase === 'orbit') {
      rig.orbit((to[0] - from[0]) * DEGREES_PER_PIXEL, (to[1] - from[1]) * DEGREES_PER_PIXEL);
    } else if (this.#phase === 'pan') {
      rig.pan(from, to);
    } else {
      const place = rig.describe(event, to, this.#hit, this.#start);
      if (place) this.#drag?.move(place);
    }
  }

  async release(event: PointerEvent): Promise<void> {
    if (!this.#pointers.delete(event.pointerId) || !this.isDone) return;
    const lifted = event.type === 'pointerup';
    const clicked = lifted && this.#phase === 'pressed' && this.#press.button === 0;
    this.#finish(!lifted);
    const { onClick } = this.#rig.options;
    const pointing = clicked && onClick && (await pointingAt(this.#rig, event, this.#start));
    if (pointing) this.#rig.options.onClick?.(pointing);
  }

  /** Ignores the rest of the gesture. */
  cancel(): void {
    this.#finish(true);
  }

  async #begin(): Promise<void> {
    const rig = this.#rig;
    const { button, shiftKey, ctrlKey, metaKey } = this.#press;
    const start = button === 0 && rig.options.onDrag ? await pointingAt(rig, this.#press, this.#start) : null;
    if (this.#phase !== 'pressed') return;
    // A handler that throws is not asked again on each move.
    this.#phase = 'over';
    this.#drag = (start && rig.options.onDrag?.(start)) || null;
    this.#hit = start?.hit ?? null;
    const pans = button !== 0 || shiftKey || ctrlKey || metaKey || rig.options.mode === 'flat';
    this.#phase = this.#drag ? 'taken' : pans ? 'pan' : 'orbit';
    if (this.#phase === 'pan') await rig.focus(this.#start);
  }

  #finish(cancelled: boolean): void {
    const drag = this.#drag;
    this.#drag = null;
    this.#phase = 'over';
    drag?.end?.(cancelled);
  }
}
