import { refuse } from '@triptych/core/internal';
import type { Desktop } from '../../desktop/desktop.js';
import type { ProgramWindow } from '../../desktop/window.js';
import type { Task } from '../../task.js';

/** The callbacks that each window has, by the middle of their setters' names. */
export const WINDOW_CALLBACKS = [
  'Display',
  'Reshape',
  'Visibility',
  'WindowStatus',
  'Entry',
  'Close',
  'Keyboard',
  'KeyboardUp',
  'Special',
  'SpecialUp',
  'Mouse',
  'MouseWheel',
  'Motion',
  'PassiveMotion',
] as const;

/** What GLUT keeps for a window. */
export class GlutWindow {
  readonly window: ProgramWindow;
  readonly callbacks: Partial<Record<(typeof WINDOW_CALLBACKS)[number], number>> = {};
  /** The number of the menu that each button opens, or 0. */
  readonly menus = [0, 0, 0];
  needsDisplay = false;
  /** What its callbacks last heard of whether it is shown. */
  wasShown = false;
  ignoresRepeat = false;
  /** The part of a notch that the wheel has turned. */
  wheel = 0;
  cursor = 100;
  data = 0;

  constructor(window: ProgramWindow) {
    this.window = window;
  }
}

/** A callback that is due at a time, in milliseconds. */
export interface Timer {
  readonly due: number;
  readonly address: number;
  readonly value: number;
}

/** All that GLUT keeps. */
export class GlutState {
  /** What the next window is to have. */
  readonly initial = { x: -1, y: -1, width: 300, height: 300, mode: 0x10, major: 1, minor: 0, flags: 0, profile: 0 };
  /** In the order in which they are due. */
  readonly timers: Timer[] = [];
  /** What has happened outside the windows' events, and has yet to be told. */
  readonly pending: Task[] = [];
  started = performance.now();
  isInitialised = false;
  isRunning = false;
  actionOnClose = 0;
  repeatsKeys = true;
  modifiers = 0;
  idle = 0;
  readonly #desktop: Desktop;
  readonly #windows = new WeakMap<ProgramWindow, GlutWindow>();

  constructor(desktop: Desktop) {
    this.#desktop = desktop;
  }

  get windows(): GlutWindow[] {
    return [...this.#desktop.windows.values()].map((window) => this.of(window));
  }

  /** The current window. As in GLUT, it is fatal to need one and have none. */
  get current(): GlutWindow {
    return this.of(
      this.#desktop.current ?? refuse('wrong-usage', 'a call of GLUT needs a window, and none is current'),
    );
  }

  of(window: ProgramWindow): GlutWindow {
    const kept = this.#windows.get(window) ?? new GlutWindow(window);
    this.#windows.set(window, kept);
    return kept;
  }

  /** Makes a window current and calls one of its callbacks, if it is still open and has that. */
  *tell({ window, callbacks }: GlutWindow, name: keyof GlutWindow['callbacks'], ...args: number[]): Task {
    const address = callbacks[name];
    if (!address || !this.#desktop.windows.has(window.number)) return;
    this.#desktop.current = window;
    yield { address, args };
  }
}
