import type { Bounds, Numbers, ViewSize } from '@triptych/core';
import type { Corner } from './options.js';

/** The room that an overlay takes, which a fit leaves free. Lengths are in CSS pixels. */
export type Room =
  | { readonly corner: Corner /** Its width and height, with its margin. */; readonly size: Numbers }
  | { readonly around: Bounds | null; readonly rim: number };

/** How to ask each overlay that takes room. `bounds` are those of what the view shows. */
export const rooms = /* @__PURE__ */ new WeakMap<object, (view: ViewSize, bounds: Bounds) => Room | null>();

/** The room of something of a size, which keeps a margin from a corner. */
export function cornerRoom({ corner, margin }: { corner: Corner; margin: Numbers }, size: Numbers): Room {
  return { corner, size: [size[0] + margin[0], size[1] + margin[1]] };
}
