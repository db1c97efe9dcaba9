import type {} from 'vitest';
import type { DrawAlikeOptions } from './draw-alike.js';

export { type DrawAlikeOptions, toDrawAlike } from './draw-alike.js';

declare module 'vitest' {
  interface Matchers<T> {
    /** Draws a scene or a case on each backend, and compares the pictures. It must be awaited. */
    toDrawAlike(options?: DrawAlikeOptions): Promise<void>;
  }
}
