import type { Context } from '../context.js';

/** The vertices that wait to be drawn. Call `flush` before changing or reading state, drawing or submitting. */
export declare class Immediate {
  constructor(context: Context);
  flush(): void;
}
