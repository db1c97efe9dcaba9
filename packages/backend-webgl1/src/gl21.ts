import type { Canvas } from '@triptych/core';
import { type LegacyGL, type LegacyOptions, startLegacyGL } from '@triptych/gl21/internal';
import { webgl1 } from './index.js';

export * from '@triptych/gl21';
export type { LegacyGL, LegacyOptions };

/** OpenGL 2.1 on a canvas, through WebGL1. */
export function createLegacyGL(canvas: Canvas, options: LegacyOptions = {}): Promise<LegacyGL> {
  return startLegacyGL(webgl1(), canvas, options);
}
