import {
  GL_ACCUM_BUFFER_BIT,
  GL_COLOR_BUFFER_BIT,
  GL_DEPTH_BUFFER_BIT,
  GL_INVALID_VALUE,
  GL_RENDER,
  GL_STENCIL_BUFFER_BIT,
} from '../constants.js';
import type { Context } from '../context.js';

const BUFFERS = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;

/** Clearing and flushing. */
export function drawingCalls(context: Context) {
  return {
    compiled: {
      glClear(mask: number): void {
        if (mask & ~BUFFERS) context.fail(GL_INVALID_VALUE, `${mask} has bits that name no buffer`);
        else if (context.selection.mode === GL_RENDER) context.drawer.clear(mask);
      },
    },
    immediate: {
      /** Draws what has been recorded, and shows the frame. */
      glFlush(): void {
        context.drawer.present();
      },
      /** The same as `glFlush`, since a page cannot block. To wait for the GPU, await `renderer.finish()`. */
      glFinish(): void {
        context.drawer.present();
      },
    },
  };
}
