import type { Renderer } from '@triptych/core';
import { assemble, type FixedFunctionGL, type GL21Options } from './assemble.js';

/**
 * As `createGL21`, but an app that calls only this ships no GLSL compiler. It has two units of 1D and 2D textures, and
 * no instances.
 */
export function createFixedFunctionGL(renderer: Renderer, options: GL21Options = {}): FixedFunctionGL {
  return assemble('createFixedFunctionGL', renderer, options);
}
