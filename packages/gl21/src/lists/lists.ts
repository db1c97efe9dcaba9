import type { Context } from '../context.js';

/** Display lists. Their calls are `listCalls` in list-calls.ts. */
export declare class Lists {
  constructor(context: Context);
  compiling: number;
  /** The name of the open list, or 0. */
  index: number;
  /** Appends to the open list. It never runs `action`, even in GL_COMPILE_AND_EXECUTE. */
  record(action: () => void): void;
}
