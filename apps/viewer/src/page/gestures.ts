import type { Step } from './orbit.js';

/** What the user can ask of the view. */
export interface Gestures {
  orbit(step: Step): void;
  pan(step: Step): void;
  /** A factor above 1 moves away. `about` is measured from the picture's centre. */
  zoom(factor: number, about: Step): void;
  reset(): void;
}

/** By `deltaMode`: a wheel counts in pixels, lines or pages. */
const WHEEL_PIXELS = [1, 33, 400];
const WHEEL_PIXELS_TO_DOUBLE = 400;

/** Turns the mouse, the wheel and fingers on `canvas` into gestures. */
export function listenForGestures(canvas: HTMLCanvasElement, gestures: Gestures): void {
  const pointers = new Map<number, Step>();
  const placeOf = ({ clientX, clientY }: MouseEvent): Step => {
    const { left, top, width, height } = canvas.getBoundingClientRect();
    return [(clientX - left - width / 2) / height, (top + height / 2 - clientY) / height];
  };

  canvas.addEventListener('pointerdown', (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, placeOf(event));
  });
  canvas.addEventListener('pointermove', (event) => {
    const [from, to] = [pointers.get(event.pointerId), placeOf(event)];
    if (!from) return;
    pointers.set(event.pointerId, to);
    const step: Step = [to[0] - from[0], to[1] - from[1]];
    const otherFinger = [...pointers.values()].find((place) => place !== to);
    if (otherFinger) pinch(gestures, otherFinger, from, to);
    else if (event.shiftKey || event.buttons > 1) gestures.pan(step);
    else gestures.orbit(step);
  });
  for (const type of ['pointerup', 'pointercancel'] as const) {
    canvas.addEventListener(type, (event) => pointers.delete(event.pointerId));
  }
  canvas.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      gestures.zoom(2 ** ((event.deltaY * WHEEL_PIXELS[event.deltaMode]) / WHEEL_PIXELS_TO_DOUBLE), placeOf(event));
    },
    { passive: false },
  );
  canvas.addEventListener('dblclick', () => gestures.reset());
  // The right button pans.
  canvas.addEventListener('contextmenu', (event) => event.preventDefault());
}

/** One of two fingers has moved: the picture follows their midpoint and their spread. */
function pinch(gestures: Gestures, still: Step, from: Step, to: Step): void {
  const [before, after] = [from, to].map(([x, y]) => Math.hypot(x - still[0], y - still[1]));
  gestures.pan([(to[0] - from[0]) / 2, (to[1] - from[1]) / 2]);
  if (before > 0 && after > 0) gestures.zoom(before / after, [(to[0] + still[0]) / 2, (to[1] + still[1]) / 2]);
}
