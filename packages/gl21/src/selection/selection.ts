import type { Context } from '../context.js';

/** Selection mode. Its calls are `selectionCalls` in selection-calls.ts. */
export declare class Selection {
  constructor(context: Context);
  mode: number;
  readonly names: number[];
  bufferSize: number;
  hitAt(windowZ: number): void;
}
