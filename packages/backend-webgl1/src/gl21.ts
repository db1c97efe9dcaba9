import { type Canvas, createRenderer, type Renderer, type RendererOptions } from '@triptych/core';
import { check } from '@triptych/core/internal';
import { createGL21, type GL21, type GL21Options } from '@triptych/gl21';
import { webgl1 } from './index.js';

export * from '@triptych/gl21';

/** The options of the renderer and of the `gl`. */
export type LegacyOptions = Omit<RendererOptions, 'canvas' | 'backends'> & GL21Options;

/** OpenGL 2.1 on a canvas, through WebGL1. `gl.renderer` draws scenes into the same frame, and disposes of it all. */
export async function createLegacyGL(
  canvas: Canvas,
  options: LegacyOptions = {},
): Promise<GL21 & { readonly renderer: Renderer }> {
  if (typeof options !== 'object' || !options) check.reject(options, 'createLegacyGL', 'an object of options');
  const { debug = false, ...forRenderer } = options;
  check.boolean(debug, 'createLegacyGL.debug');
  const renderer = await createRenderer({ ...forRenderer, canvas, backends: [webgl1()] });
  return { ...createGL21(renderer, { debug }), renderer };
}
