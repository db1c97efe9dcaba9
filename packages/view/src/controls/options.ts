import type { Hit, Vector } from '@triptych/core';
import { check } from '@triptych/core/internal';
import type { UpAxis } from './orientation.js';

/** Where a pointer is during a drag. */
export interface DragPoint {
  /** In CSS pixels from the mount's top left, as `pick` takes them. */
  readonly x: number;
  readonly y: number;
  /** In the world, under the cursor, in the plane that faces the camera through what was hit, or else the target. */
  readonly point: Vector;
  /** For its buttons and modifier keys. */
  readonly event: PointerEvent;
}

/** Where a pointer is, and what it is over. */
export interface Pointing extends DragPoint {
  readonly hit: Hit | null;
}

/** A drag that was taken over from the controls. */
export interface Drag {
  move(to: DragPoint): void;
  /** Called once. Escape, a second finger, the browser and disposal cancel a drag. */
  end?(cancelled: boolean): void;
}

/** How input moves the camera. */
export interface ControlsOptions {
  /** Default: whichever of the two the camera's `up` is nearer to. */
  readonly up?: UpAxis;
  /** 'flat', for 2D grids, pans where 'orbit' would turn. Default: 'orbit'. */
  readonly mode?: 'orbit' | 'flat';
  /** False leaves all input to the page. Default: true. */
  readonly enabled?: boolean;
  /** How near, in CSS pixels, the cursor must be to hit something. A finger gets twice this. Default: 6. */
  readonly pickRadius?: number;
  /** Asked as the main button or one finger starts to drag, with where it was pressed. A `Drag` takes over. */
  readonly onDrag?: ((start: Pointing) => Drag | null | undefined) | null;
  /** Told of a click of the main button, or a tap, that did not become a drag. */
  readonly onClick?: ((at: Pointing) => void) | null;
  /** Told as a pointer moves with nothing pressed, and given null as it leaves or is over a handle. */
  readonly onHover?: ((at: Pointing | null) => void) | null;
}

/** Refuses bad {@link ControlsOptions}. */
export function checkControlsOptions(options: ControlsOptions): void {
  const handler = check.nullable(check.callable);
  check.options<ControlsOptions>({
    up: check.oneOf(['y', 'z']),
    mode: check.oneOf(['orbit', 'flat']),
    enabled: check.boolean,
    pickRadius: check.between(0, 1024),
    onDrag: handler,
    onClick: handler,
    onHover: handler,
  })(options, 'controls');
}
