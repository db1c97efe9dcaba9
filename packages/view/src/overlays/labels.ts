import type { Color, Numbers, OverlayView } from '@triptych/core';
import { axesOf, check, checkColor, dot, merged, moved, type Settled, unit } from '@triptych/core/internal';
import { layOut, type TextBlock } from '../text/layout.js';
import { inkOf } from './ink.js';
import {
  checkOffset,
  checkText,
  OVERLAY_DEFAULTS,
  type OverlayOptions,
  overlayChecks,
  PaintedOverlay,
} from './painted.js';
import type { Box, Sheet } from './sheet.js';

/** A point of a label's box. */
export type Anchor = 'center' | 'left' | 'right' | `${'top' | 'bottom'}${'' | '-left' | '-right'}`;

/** How labels look. One label's own options win over those of all. */
export interface LabelStyle extends Pick<OverlayOptions, 'size' | 'color'> {
  /** The point of the label that lies at its position. Default: 'center'. */
  readonly anchor?: Anchor;
  /** Moves it right and down, in pixels. Default: [0, 0]. */
  readonly offset?: Numbers;
  /** The colour of a plate behind the text. Default: none, and a thin halo instead. */
  readonly background?: Color | null;
  /** 'always' shows it through geometry. Default: 'less-equal'. */
  readonly depthTest?: 'less-equal' | 'always';
  /** Whether it is left out when the scene's clip planes cut its position away. Default: true. */
  readonly clip?: boolean;
}

/** Text at a place in the world. */
export interface Label extends LabelStyle {
  /** At most 4,096 characters, in one line or several. */
  readonly text: string;
  /** Doubles keep their precision. */
  readonly position: Numbers;
  /** Outwards from the surface that it lies on. It then clears that surface at any angle, and never shows from behind. */
  readonly normal?: Numbers | null;
}

/** Options of {@link Labels}. */
export interface LabelsOptions extends LabelStyle, OverlayOptions {
  /** At most 100,000. Default: none. */
  readonly items?: readonly Label[];
}

/** A label with its style filled in, and its text laid out. */
interface Shaped extends Label {
  readonly style: Settled<LabelStyle>;
  readonly block: TextBlock;
  /** The plate, from the label's position. */
  readonly box: Box;
  readonly padding: number;
}

const ANCHORS = ['center', 'left', 'right', 'top', 'top-left', 'top-right', 'bottom', 'bottom-left', 'bottom-right'];

/** The slope of the surface that a label without a normal clears: 63 degrees. */
const ASSUMED_SLOPE = 2;

function checksOf(): check.Checks<LabelsOptions> {
  const { size, color, ...others } = overlayChecks();
  const style: check.Checks<LabelStyle> = {
    size,
    color,
    anchor: check.oneOf(ANCHORS),
    offset: checkOffset,
    background: check.nullable(checkColor),
    depthTest: check.oneOf(['less-equal', 'always']),
    clip: check.boolean,
  };
  const point = check.vector([3]);
  const own = { text: checkText, position: point, normal: check.nullable(point), ...style };
  return { items: check.listOf(check.options<Label>(own, ['text', 'position']), 100_000), ...style, ...others };
}

function shape(label: Label, common: Settled<LabelStyle>, pixelRatio: number): Shaped {
  const style = merged<Settled<LabelStyle>>(common, label);
  const { anchor, offset, size, background } = style;
  const shareOf = (start: string, end: string) => (anchor.includes(start) ? 0 : anchor.includes(end) ? 1 : 0.5);
  const shares = [shareOf('left', 'right'), shareOf('top', 'bottom')];
  const block = layOut(label.text, size * pixelRatio, shares[0]);
  const padding = Math.round(block.em * (background ? 0.45 : 0.25));
  const sides = [block.width + 2 * padding, block.height + 2 * padding] as const;
  const [x, y] = shares.map((share, axis) => Math.round(offset[axis] * pixelRatio - share * sides[axis]));
  return { ...label, style, block, box: [x, y, ...sides], padding };
}

/** Gives where a label's position shows, in pixels, its depth and its distance; or nothing, if it does not show. */
function projectorOf(view: OverlayView): (label: Shaped) => number[] | undefined {
  const { camera, toClip, viewport, near, far, pixelRatio } = view;
  const perspective = camera.projection === 'perspective';
  const [, up, back] = axesOf(camera);
  const rows = [0, 1, 2, 3].map((row) => [toClip[row], toClip[row + 4], toClip[row + 8]]);
  // What a pixel's worth of distance changes depth by. It is the same at every distance, in perspective too.
  const pixelDepth = (2 * (perspective ? near * far : 1)) / ((far - near) * dot(rows[1], up) * viewport.height);
  // A position on a clip plane, as on a cap, must not be lost to rounding.
  const cuts = (plane: Numbers, point: Numbers) =>
    dot(plane, point) + plane[3] < -1e-9 * Math.hypot(...[0, 1, 2].map((i) => plane[i] * point[i]));

  return ({ position, normal, style, box: [left, top, width, height] }) => {
    const offset = moved(position, camera.eye, -1);
    const distance = -dot(offset, back);
    if (distance < (camera.near ?? -Infinity) || distance > (camera.far ?? Infinity)) return undefined;
    if (style.clip && view.scene.options.clipPlanes.some((plane) => cuts(plane, position))) return undefined;
    const [across, rise, z, w] = rows.map((row, i) => dot(row, offset) + toClip[12 + i]);
    const x = Math.round(((1 + across / w) * viewport.width) / 2);
    const y = Math.round(((1 - rise / w) * viewport.height) / 2);
    const inView =
      x + left < viewport.width && x + left + width > 0 && y + top < viewport.height && y + top + height > 0;
    if (!(w > 0 && inView)) return undefined;
    if (style.depthTest === 'always') return [x, y, 0, distance];

    let slope = ASSUMED_SLOPE;
    if (normal && dot(normal, normal)) {
      const facing = perspective ? -dot(unit(normal), offset) / distance : dot(unit(normal), back);
      if (facing < 0) return undefined;
      // The extra half is for a surface that curves towards the eye.
      slope = 0.5 + Math.sqrt(Math.max(1 - dot(unit(normal), back) ** 2, 0)) / Math.max(facing, 1e-3);
    }
    const reach = Math.hypot(Math.max(-left, left + width), Math.max(-top, top + height)) + 2 * pixelRatio;
    return [x, y, Math.max(z / w - slope * reach * pixelDepth, 0), distance];
  };
}

/** Text at places in the world, upright and of one size at any distance. Give it to a scene's `overlays`. */
export class Labels extends PaintedOverlay<LabelsOptions> {
  /** Kept while only the camera moves. */
  #shaped: { options: LabelsOptions; pixelRatio: number; labels: Shaped[] } | undefined;

  constructor(options: LabelsOptions = {}) {
    const style = { anchor: 'center', offset: [0, 0], background: null, depthTest: 'less-equal', clip: true } as const;
    super('labels', checksOf(), { ...OVERLAY_DEFAULTS, ...style, items: [] }, options);
  }

  protected inputsOf({ camera, near, far }: OverlayView): unknown[] {
    return [camera, near, far];
  }

  protected paint(sheet: Sheet, view: OverlayView): void {
    const project = projectorOf(view);
    const shown = this.#labelsAt(view.pixelRatio).flatMap((label) => {
      const place = project(label);
      return place ? { label, place, onTop: +(label.style.depthTest === 'always') } : [];
    });
    shown.sort((a, b) => a.onTop - b.onTop || b.place[3] - a.place[3]);
    for (const { label, place } of shown) {
      const { style, block, box, padding } = label;
      const [x, y] = [place[0] + box[0], place[1] + box[1]];
      sheet.depth = place[2];
      if (style.background) sheet.box([x, y, box[2], box[3]], style.background, Math.round(block.em / 3));
      sheet.text(block, x + padding, y + padding, inkOf(style.color, style.background, view.scene.options.background));
    }
  }

  #labelsAt(pixelRatio: number): Shaped[] {
    const { options } = this;
    if (this.#shaped?.options !== options || this.#shaped.pixelRatio !== pixelRatio) {
      const labels = options.items.filter(({ text }) => text).map((label) => shape(label, options, pixelRatio));
      this.#shaped = { options, pixelRatio, labels };
    }
    return this.#shaped.labels;
  }
}
