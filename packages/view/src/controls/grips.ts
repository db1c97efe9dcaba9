// What handles and controls know of each other. An app that has no handle ships none of their code.
import type { Camera, Color, Hit } from '@triptych/core';
import { along, distance, type Lens, type Position, shareNearest } from '../lens.js';

/** A line through some points in a viewport, or the convex polygon that they make. */
export interface Mark {
  readonly points: readonly Position[];
  readonly color: Color;
  /** Of a line, in CSS pixels. Without one, it is filled. */
  readonly width?: number;
}

/** The view in which a handle is used. Positions are from its viewport's top left. */
export interface GripView {
  readonly lens: Lens;
  readonly camera: Camera;
  /** How near a pointer must be to something, in CSS pixels. */
  readonly reach: number;
  pick(at: Position, radius: number): Promise<Hit | null>;
}

/** A part of a handle that can be used. */
export interface Grip {
  /** What it does. Screen readers say it. */
  readonly name: string;
  /** Where it shows, and can be taken. */
  readonly marks: readonly Mark[];
  /** Whether it takes every click that no other does. */
  readonly anywhere?: boolean;
  /** Starts a drag, and gives what follows the pointer. */
  drag?(from: Position, view: GripView): (to: Position) => unknown;
  /** A click or a tap; or Enter, which points at the middle of the view. */
  click?(at: Position, view: GripView): unknown;
  /** An arrow key. */
  nudge?(way: Position, view: GripView): unknown;
  /** Whether the keyboard passes it by. */
  readonly pointerOnly?: boolean;
}

/** One use of a handle, from its start to its end. */
export interface Use {
  /** Takes a step, and says so if that has changed anything. */
  step(act: () => unknown): Promise<void>;
  /** Cancelling puts everything back. */
  end(cancelled: boolean): void;
}

/** A handle, as the controls see it. */
export interface Operable {
  /** From back to front. None, in a view that does not show it. */
  gripsIn(lens: Lens, layers: readonly string[] | undefined): readonly Grip[];
  /** Shows the grip of a name as the one in use. */
  light(name: string | null): void;
  use(view: GripView): Use;
}

/** The handles among overlays. */
export const operables = /* @__PURE__ */ new WeakMap<object, Operable>();

/** How far a position is from a mark, in pixels. */
export function distanceTo({ points, width }: Mark, at: Position): number {
  const sides = points.map((point, i) => [point, points[(i + 1) % points.length]]).slice(0, width ? -1 : undefined);
  const turns = sides.map(([a, b]) => (b[0] - a[0]) * (at[1] - a[1]) - (b[1] - a[1]) * (at[0] - a[0]));
  if (!width && (turns.every((turn) => turn > 0) || turns.every((turn) => turn < 0))) return 0;
  const gaps = sides.map(([a, b]) => distance(at, along(a, b, Math.min(Math.max(shareNearest(a, b, at), 0), 1))));
  return Math.max(Math.min(...gaps) - (width ?? 0) / 2, 0);
}
