import { webgl1 } from '@triptych/backend-webgl1';
import { webgl2 } from '@triptych/backend-webgl2';
import { webgpu } from '@triptych/backend-webgpu';
import type { BackendProvider, Canvas } from '@triptych/core';

/** It adds nothing to drawing, and a context cannot be given up without it. */
const KEPT_EXTENSION = 'WEBGL_lose_context';

/** What the suite runs on: the three backends, and 'webgl1-bare', a WebGL1 that is offered no extension. */
export function standardProviders(): BackendProvider[] {
  const bare: BackendProvider = {
    name: 'webgl1-bare',
    start(options) {
      hideExtensions(options.canvas);
      return webgl1().start(options);
    },
  };
  return [webgpu(), webgl2(), webgl1(), bare];
}

/** Changes this canvas alone, so that other backends can run at the same time. */
function hideExtensions(canvas: Canvas): void {
  const { getContext } = Object.getPrototypeOf(canvas) as { getContext(...parameters: unknown[]): object | null };
  Object.assign(canvas, {
    getContext(...parameters: unknown[]) {
      const gl = getContext.apply(canvas, parameters);
      if (!(gl instanceof WebGLRenderingContext)) return gl;
      const kept = gl.getExtension(KEPT_EXTENSION);
      return Object.assign(gl, {
        getSupportedExtensions: () => [KEPT_EXTENSION],
        getExtension: (name: string) => (name === KEPT_EXTENSION ? kept : null),
      });
    },
  });
}
