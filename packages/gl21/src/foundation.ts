import type { Renderer } from '@triptych/core';
import type { Matrices } from './state/matrices.js';
import type { State } from './state/state.js';

/** What every part of a `gl` stands on. Parts build on it in layers, and `Context` is all of them. */
export interface Foundation {
  readonly renderer: Renderer;
  readonly state: State;
  readonly matrices: Matrices;
  /** Whether a glBegin is open. */
  inPrimitive: boolean;
  /** Records an error for glGetError; with the debug option, throws it with `reason`. */
  fail(code: number, reason: string): void;
  /** Draws the vertices that wait. Call it before changing or reading state. */
  flush(): void;
  /** Sends what is recorded too. Call it before changing what recorded draws use, and before reading what they drew. */
  submit(): void;
}
