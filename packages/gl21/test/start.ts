import { createRenderer } from '@triptych/core';
import { onTestFinished } from 'vitest';
import { nullBackend, nullCanvas } from '../../core/test/null-backend.js';
import { createGL21 } from '../src/index.js';

/** A `gl` on a canvas of 64 by 48 that draws nothing, with short ways to ask it things. */
export async function startGL(options = {}, capabilities = {}) {
  const renderer = await createRenderer({ canvas: nullCanvas(64, 48), backends: [nullBackend(capabilities)] });
  onTestFinished(() => renderer.dispose());
  const gl = createGL21(renderer, options);
  return { gl, renderer, get: (name) => gl.glGetDoublev(name) };
}
