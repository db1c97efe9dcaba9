import type { Numbers } from '@triptych/core';
import { check, merged, refuse } from '@triptych/core/internal';
import { Mount } from '../mount/mount.js';
import { Gesture, pointingAt, reachOf } from './gesture.js';
import { Hand } from './hand.js';
import { actionOf } from './keys.js';
import { type ControlsOptions, checkControlsOptions } from './options.js';
import { STANDARD_VIEWS, type StandardView } from './orientation.js';
import { Rig } from './rig.js';

/** The pixels in each `deltaMode` of a wheel: a pixel, a line and a page. */
const WHEEL_UNITS = [1, 33, 400];
/** The pixels of scrolling that halve or double the view. A touchpad's pinch comes as a slow wheel with Control. */
const [WHEEL_OCTAVE, PINCH_OCTAVE] = [300, 70];

const ATTRIBUTES = {
  tabindex: '0',
  role: 'application',
  'aria-label': '3D view. Arrow keys move it, plus and minus zoom, and F fits. Space goes to any handles.',
};

/** Read out, and not seen. */
const SPOKEN = 'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';

/**
 * Moves the cameras of a mount, and the handles among its scene's overlays, by mouse, touch and keyboard. Input goes to
 * the view that it starts in.
 *
 * Keys go to the view last used. A pan or zoom first slides the camera's target to the depth of what is under the
 * cursor, so that point stays put and the near plane stays in front of it.
 */
export class Controls {
  readonly #mount: Mount;
  readonly #rig: Rig;
  readonly #hand: Hand;
  readonly #unsubscribe: readonly (() => void)[];
  /** Made when there is first something to say. */
  #voice: HTMLElement | undefined;
  /** Null while not enabled. */
  #listening: AbortController | null = null;
  #gesture: Gesture | null = null;
  #queue: Promise<unknown> = Promise.resolve();
  #disposed = false;

  constructor(mount: Mount, options: ControlsOptions = {}) {
    check.instanceOf(Mount, 'what mount() returns')(mount, 'the mount to control');
    const [, y, z] = mount.options.scene.camera.up.map(Math.abs);
    const handlers = { onDrag: null, onClick: null, onHover: null };
    this.#mount = mount;
    this.#rig = new Rig(mount, { up: z > y ? 'z' : 'y', mode: 'orbit', enabled: true, pickRadius: 6, ...handlers });
    this.#hand = new Hand(mount, this.#rig, (text) => this.#say(text));
    this.update(options);
    this.#unsubscribe = [mount.on('dispose', () => this.dispose()), mount.on('resize', () => this.#rig.resize())];
  }

  /** Every option as it is now. Change them with {@link update}. */
  get options(): Required<ControlsOptions> {
    return this.#rig.options;
  }

  /** Changes any of the options, all or none. */
  update(changes: ControlsOptions): void {
    if (this.#disposed) refuse('disposed', 'the controls have been disposed');
    checkControlsOptions(changes);
    this.#rig.options = merged(this.#rig.options, changes);
    if (!this.options.enabled) this.#stop();
    else if (!this.#listening) this.#listen();
  }

  /**
   * Frames a box, or else the outline of all that the view shows, with room for its overlays. In a hidden element it is
   * done again once that has a size. `view` counts the mount's views; the default is the last used.
   *
   * It leaves room for legends, axes and the view cube, but not for other handles.
   */
  fit(bounds?: Numbers | null, view?: number): void {
    this.#rig.fit(bounds, this.#checked(view));
  }

  /** Looks at the target from one side, at the same distance. */
  look(side: StandardView, view?: number): void {
    check.oneOf(Object.keys(STANDARD_VIEWS))(side, 'the side to look from');
    this.#rig.look(side, this.#checked(view));
  }

  /** Stops listening. Disposing of the mount does this too. */
  dispose(): void {
    this.#disposed = true;
    for (const unsubscribe of this.#unsubscribe) unsubscribe();
    this.#stop();
  }

  #checked(index: number | undefined): number | undefined {
    if (index === undefined) return undefined;
    check.whole(index, 'the view');
    const { views } = this.#mount;
    return views[index] ? index : refuse('out-of-range', `the view is ${index}; the mount has ${views.length} views`);
  }

  #listen(): void {
    const { surface } = this.#mount;
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    const on = <Name extends keyof HTMLElementEventMap>(name: Name, hear: (event: HTMLElementEventMap[Name]) => void) =>
      surface.addEventListener(name, hear, { signal, passive: false });
    on('pointerdown', (event) => this.#press(event));
    on('pointermove', (event) => this.#move(event));
    for (const name of ['pointerup', 'pointercancel', 'lostpointercapture'] as const) {
      on(name, (event) => this.#release(event));
    }
    on('pointerleave', () => this.#then(() => this.#leave()));
    on('blur', () => this.#hand.letGo());
    on('wheel', (event) => this.#wheel(event));
    on('keydown', (event) => this.#key(event));
    // The other buttons pan, so they must neither open a menu nor start to scroll.
    on('contextmenu', (event) => event.preventDefault());
    on('mousedown', (event) => event.button === 1 && event.preventDefault());
    for (const [name, value] of Object.entries(ATTRIBUTES)) surface.setAttribute(name, value);
    Object.assign(surface.style, { touchAction: 'none', userSelect: 'none', outlineOffset: '-2px' });
  }

  #stop(): void {
    if (!this.#listening) return;
    const { surface } = this.#mount;
    const gesture = this.#gesture;
    this.#listening.abort();
    this.#listening = this.#gesture = null;
    for (const name of Object.keys(ATTRIBUTES)) surface.removeAttribute(name);
    Object.assign(surface.style, { touchAction: '', userSelect: '', outlineOffset: '' });
    this.#voice?.remove();
    this.#voice = undefined;
    gesture?.cancel();
    this.#hand.letGo();
  }

  #say(text: string): void {
    if (!this.#listening) return;
    const { surface } = this.#mount;
    this.#voice ??= surface.appendChild(surface.ownerDocument.createElement('output'));
    this.#voice.style.cssText = SPOKEN;
    this.#voice.textContent = text;
  }

  #leave(): void {
    if (this.#gesture?.isDone !== false) this.#hand.hover(null);
    this.options.onHover?.(null);
  }

  /** Picks are asynchronous, so each event waits for those before it. */
  #then(step: () => unknown): void {
    const listening = this.#listening;
    this.#queue = this.#queue.then(() => listening === this.#listening && step()).catch(reportError);
  }

  #press(event: PointerEvent): void {
    const at = this.#mount.locate(event);
    if (event.button > 2 || this.#rig.viewAt(at) < 0) return;
    // A script's event has no pointer to capture.
    if (event.isTrusted) this.#mount.surface.setPointerCapture(event.pointerId);
    this.#then(() => {
      if (this.#gesture?.isDone === false) return this.#gesture.join(event, at);
      this.#gesture = new Gesture(this.#rig, this.#hand, event, at);
    });
  }

  #move(event: PointerEvent): void {
    const at = this.#mount.locate(event);
    this.#then(async () => {
      if (this.#gesture?.isDone === false) return this.#gesture.move(event, at);
      if (event.buttons) return;
      const overHandle = this.#hand.hover(at, reachOf(this.#rig, event));
      if (!this.options.onHover) return;
      const pointing = overHandle ? null : await pointingAt(this.#rig, event, at);
      this.options.onHover?.(pointing);
    });
  }

  #release(event: PointerEvent): void {
    // The canvas loses a finger's implicit capture when the surface takes it.
    if (event.type === 'lostpointercapture' && event.target !== this.#mount.surface) return;
    this.#then(() => this.#gesture?.release(event));
  }

  #wheel(event: WheelEvent): void {
    const at = this.#mount.locate(event);
    if (!event.deltaY || this.#rig.viewAt(at) < 0) return;
    event.preventDefault();
    const pixels = event.deltaY * WHEEL_UNITS[event.deltaMode];
    const octaves = Math.min(Math.max(-pixels / (event.ctrlKey ? PINCH_OCTAVE : WHEEL_OCTAVE), -1), 1);
    this.#then(async () => {
      if (this.#gesture?.isDone !== false) this.#rig.choose(at);
      await this.#rig.focus(at);
      this.#rig.zoom(at, 2 ** octaves);
    });
  }

  #key(event: KeyboardEvent): void {
    const escapes = event.key === 'Escape' && this.#gesture?.isDone === false;
    if (event.target !== this.#mount.surface || event.defaultPrevented) return;
    const action = escapes ? () => this.#gesture?.cancel() : (this.#hand.actionOf(event) ?? actionOf(this.#rig, event));
    if (!action) return;
    event.preventDefault();
    this.#then(action);
  }
}
