import type { Hit } from '@triptych/core';
import { along, distance, type Position } from '../lens.js';
import type { Hand, HandleDrag } from './hand.js';
import type { Drag, Pointing } from './options.js';
import { DEGREES_PER_PIXEL } from './orientation.js';
import type { Rig } from './rig.js';

/** How far a mouse may move, in CSS pixels, and still click. */
const SLOP = 3;

const middle = (a: Position, b: Position) => along(a, b, 0.5);
const bluntness = (event: PointerEvent) => (event.pointerType === 'touch' ? 2 : 1);

/** How near a pointer must be to hit something, in CSS pixels. */
export function reachOf(rig: Rig, event: PointerEvent): number {
  return rig.options.pickRadius * bluntness(event);
}

/** What is under a pointer. */
export async function pointingAt(rig: Rig, event: PointerEvent, at: Position): Promise<Pointing | null> {
  const hit = await rig.pick(at, reachOf(rig, event));
  const place = rig.describe(event, at, hit);
  return place && { ...place, hit };
}

/** One gesture, from the first press to the last release. */
export class Gesture {
  readonly #rig: Rig;
  readonly #hand: Hand;
  readonly #press: PointerEvent;
  readonly #start: Position;
  /** Where each pointer was when it last had an effect. */
  readonly #pointers = new Map<number, Position>();
  #phase: 'pressed' | 'orbit' | 'pan' | 'taken' | 'over' = 'pressed';
  #drag: Drag | null = null;
  #handleDrag: HandleDrag | undefined;
  #hit: Hit | null = null;

  constructor(rig: Rig, hand: Hand, press: PointerEvent, at: Position) {
    this.#rig = rig;
    this.#hand = hand;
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
    } else if (this.#handleDrag) {
      await this.#handleDrag.move(to);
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
    if (clicked && (await this.#hand.click(this.#start, reachOf(this.#rig, event)))) return;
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
    this.#handleDrag = button === 0 ? this.#hand.drag(this.#start, reachOf(rig, this.#press)) : undefined;
    if (this.#handleDrag) {
      this.#phase = 'taken';
      return;
    }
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
    const drag = this.#drag ?? this.#handleDrag;
    this.#drag = null;
    this.#handleDrag = undefined;
    this.#phase = 'over';
    drag?.end?.(cancelled);
  }
}
