import type { Color, Numbers, OverlayView, ViewSize } from '@triptych/core';
import { check, checkColor, type Settled } from '@triptych/core/internal';

/** What every overlay takes. Lengths are in pixels, times the renderer's pixel ratio. Null clears an option. */
export interface OverlayOptions {
  /** The font's size, from 1 to 256. Default: 13. */
  readonly size?: number;
  /** Of the text. Default: dark or light, whichever reads on the background. */
  readonly color?: Color | null;
  /** Default: true. */
  readonly visible?: boolean;
  /** A view that names its `layers` shows the overlay only if this is one. Default: it shows in every view. */
  readonly layer?: string | null;
}

/** The defaults of {@link OverlayOptions}. */
export const OVERLAY_DEFAULTS: Settled<OverlayOptions> = { size: 13, color: null, visible: true, layer: null };

/** The checks of {@link OverlayOptions}. */
export function overlayChecks(): check.Checks<OverlayOptions> {
  return {
    size: check.between(1, 256),
    color: check.nullable(checkColor),
    visible: check.boolean,
    layer: check.nullable(check.text),
  };
}

/** Whether an overlay shows in a view of some layers, or of all. */
export function isShown({ visible, layer }: OverlayOptions, layers: OverlayView['layers']): boolean {
  return !!visible && (typeof layer !== 'string' || !layers || layers.includes(layer));
}

/** Accepts a string of at most 4,096 characters. */
export const checkText: check.Check = (value, name) => {
  check.text(value, name);
  check.between(0, 4096)((value as string).length, `the length of ${name}`);
};

/** Accepts x and y in pixels. */
export const checkOffset: check.Check = (value, name) => check.vector([2], -16_384, 16_384)(value, name);

/** What the size and the place of a flat overlay depend on. */
export type Paper = { readonly viewport: ViewSize; readonly pixelRatio: number };

/** A length in the frame's own pixels. Nothing vanishes at a small pixel ratio. */
export function pixelsOf(length: number, { pixelRatio }: Paper): number {
  return Math.max(Math.round(length * pixelRatio), 1);
}

/** A corner of a view. */
export type Corner = 'top-left' | 'top-right' | 'bottom-left' | 'bottom-right';

/** Every {@link Corner}. */
export const CORNERS: readonly Corner[] = ['top-left', 'top-right', 'bottom-left', 'bottom-right'];

/** The top left of a box of the frame's pixels that keeps `margin` from a corner. */
export function placeInCorner(size: Numbers, corner: Corner, margin: Numbers, view: Paper): number[] {
  const room = [view.viewport.width, view.viewport.height];
  return ['right', 'bottom'].map((side, axis) => {
    const gap = Math.round(margin[axis] * view.pixelRatio);
    return corner.includes(side) ? room[axis] - gap - size[axis] : gap;
  });
}

/** Accepts the names of the three axes. */
export const checkAxisNames: check.Check = (value, name) => {
  check.listOf(checkText)(value, name);
  if ((value as string[]).length !== 3) check.reject(value, name, 'three names');
};
