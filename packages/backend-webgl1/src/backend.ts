import type { Copy, ImageSource, Pass, Texture, TextureRegion } from '@triptych/core';
import { type Step, WebGLBackend } from '@triptych/webgl-common/internal';
import { Twins } from './twins.js';

/** Makes up for the blits and the sampler objects that WebGL1 lacks. */
export class WebGL1Backend extends WebGLBackend<WebGLRenderingContext> {
  readonly #twins = new Twins(this.gl, this.surfaces, this.stretcher);

  override writeTexture(texture: Texture, region: TextureRegion, source: Uint8Array | ImageSource): void {
    this.#twins.invalidate(texture);
    super.writeTexture(texture, region, source);
  }

  protected override prepare({ colors, depth }: Pass, runs: readonly (readonly Step[])[]): void {
    const { scale } = this.surfaces.get(depth ?? colors[0]);
    for (const steps of runs) for (const step of steps) this.#twins.substitute(step, scale);
    for (const texture of colors) this.#twins.invalidate(texture);
  }

  protected override forget(texture: Texture): void {
    this.#twins.destroy(texture);
  }

  protected copy({ source, target, region: { x, y, width, height }, to }: Required<Copy>): void {
    const { gl, surfaces } = this;
    this.#twins.invalidate(target);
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
