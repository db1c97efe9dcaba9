import type { Copy } from '@triptych/core';
import { WebGLBackend } from '@triptych/webgl-common/internal';

/** WebGL1 has no blit: it copies out of a framebuffer, and resolves by drawing. */
export class WebGL1Backend extends WebGLBackend<WebGLRenderingContext> {
  protected copy({ source, target, region: { x, y, width, height }, to }: Required<Copy>): void {
    const { gl, surfaces } = this;
    if (source.samples > 1) {
      surfaces.bindFramebuffer([target]);
      this.stretcher.draw(surfaces.get(source), width, height);
    } else {
      surfaces.bindFramebuffer([source]);
      gl.bindTexture(gl.TEXTURE_2D, surfaces.get(target).handle);
      gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, to.x, to.y, x, y, width, height);
    }
  }
}
