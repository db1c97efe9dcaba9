import type { Position } from '../lens.js';
import type { StandardView } from './orientation.js';
import type { Rig } from './rig.js';

/** The way that each arrow key points. */
export const ARROWS: Readonly<Record<string, Position>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const ZOOMS: Readonly<Record<string, number>> = { '+': 1.25, '=': 1.25, '-': 0.8, _: 0.8 };
/** Those of the keys 1 to 7. */
const SIDES: readonly StandardView[] = ['front', 'back', 'left', 'right', 'top', 'bottom', 'isometric'];
const ARROW_DEGREES = 5;
const ARROW_PIXELS = 24;

/** What a key does, or null if it is the page's. */
export function actionOf(rig: Rig, event: KeyboardEvent): (() => void | Promise<void>) | null {
  const { key, shiftKey } = event;
  if (event.ctrlKey || event.metaKey || event.altKey) return null;
  const flat = rig.options.mode === 'flat';
  if (Object.hasOwn(ARROWS, key)) {
    const [x, y] = ARROWS[key];
    return flat || shiftKey
      ? () => rig.pan([0, 0], [x * ARROW_PIXELS, y * ARROW_PIXELS])
      : () => rig.orbit(x * ARROW_DEGREES, y * ARROW_DEGREES);
  }
  if (Object.hasOwn(ZOOMS, key)) return () => rig.focus(rig.centre).then(() => rig.zoom(rig.centre, ZOOMS[key]));
  if (['f', 'F', 'Home'].includes(key)) return () => rig.fit();
  const side = SIDES[Number(key) - 1];
  return side && !flat ? () => rig.look(side) : null;
}
