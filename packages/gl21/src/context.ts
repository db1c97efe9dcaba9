import type { Renderer } from '@triptych/core';
import type { Drawer } from './drawing/drawer.js';
import type { Lists } from './lists/lists.js';
import type { Selection } from './selection/selection.js';
import type { Matrices } from './state/matrices.js';
import type { State } from './state/state.js';
import type { PixelStore } from './textures/pixel-store.js';
import type { Textures } from './textures/textures.js';
import type { ClientArrays } from './vertices/client-arrays.js';
import type { Immediate } from './vertices/immediate.js';

/** What the calls of one `gl` share. Each family of calls is a function from this to an object of calls. */
export interface Context {
  readonly renderer: Renderer;
  readonly state: State;
  readonly matrices: Matrices;
  readonly lists: Lists;
  readonly arrays: ClientArrays;
  /** Vertices wait here: call its `flush` before changing or reading state, drawing or submitting. */
  readonly immediate: Immediate;
  readonly pixelStore: PixelStore;
  readonly textures: Textures;
  readonly selection: Selection;
  readonly drawer: Drawer;
  /** What each push saved, as the functions that restore it. */
  readonly attributeStacks: Readonly<Record<'server' | 'client', (() => void)[][]>>;
  /** Whether a glBegin is open. */
  inPrimitive: boolean;
  /** Records an error for glGetError; with the debug option, throws it with `reason`. */
  fail(code: number, reason: string): void;
}
