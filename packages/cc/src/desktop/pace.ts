import type { Task } from '../task.js';

/** After so many milliseconds of the program's work, the browser gets a turn. */
const LONGEST_STRETCH = 12;

/** A hidden page has no frames, but a program in it goes on at this pace, in milliseconds. */
const HIDDEN_FRAME = 250;

/** The longest delay that `setTimeout` takes. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Shares the page's thread between a program and the browser. */
export class Pace {
  /** What has been shown since the browser's last frame. */
  readonly #shown = new Set<object>();
  #frame?: Promise<void>;
  #wake?: () => void;
  /** When the browser last had a turn. A wait for a promise that is ready gives it none. */
  #since = performance.now();

  /** Waits for the next frame, if this one has something of `subject` already. */
  *turnOf(subject: object): Task {
    if (this.#shown.has(subject)) yield this.#nextFrame();
    this.#shown.add(subject);
    this.#nextFrame();
  }

  /** Lets the browser draw and take input, if the program has worked for long. */
  *breathe(): Task {
    if (performance.now() - this.#since > LONGEST_STRETCH) yield this.#nextFrame();
  }

  /** Waits until `wake` is called, but no longer than so many milliseconds. */
  *rest(milliseconds: number): Task {
    if (!(milliseconds > 0)) return yield* this.breathe();
    yield new Promise<void>((resolve) => {
      const timer = setTimeout(() => this.wake(), Math.min(milliseconds, LONGEST_TIMEOUT));
      this.#wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
    this.#since = performance.now();
  }

  wake(): void {
    this.#wake?.();
    this.#wake = undefined;
  }

  #nextFrame(): Promise<void> {
    this.#frame ??= new Promise<void>((resolve) => {
      const begin = () => {
        cancelAnimationFrame(request);
        clearTimeout(timer);
        this.#frame = undefined;
        this.#shown.clear();
        this.#since = performance.now();
        resolve();
      };
      const request = requestAnimationFrame(begin);
      const timer = setTimeout(() => document.hidden && begin(), HIDDEN_FRAME);
    });
    return this.#frame;
  }
}
