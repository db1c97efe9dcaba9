import type { BackendOptions, Copy, Rectangle, Texture } from '@triptych/core';
import { isDepthFormat } from '@triptych/core/internal';
import { type Lease, WebGLBackend, writeEverything } from '@triptych/webgl-common/internal';
import { describe } from './dialect.js';

/** Copies and presents by blitting, and waits on fences, so that the page runs on while the GPU works. */
export class WebGL2Backend extends WebGLBackend<WebGL2RenderingContext> {
  /** Whether the canvas has an alpha channel that must not show. */
  readonly #hidesAlpha: boolean;
  /** How to free what waits and reads in progress hold. */
  readonly #pending = new Set<() => void>();

  constructor(lease: Lease<WebGL2RenderingContext>, options: BackendOptions) {
    super(lease, options, ...describe(lease.gl));
    this.#hidesAlpha = !options.alpha && !!lease.gl.getContextAttributes()?.alpha;
  }

  protected copy({ source, target, region: { x, y, width, height }, to }: Required<Copy>): void {
    const { gl } = this;
    const mask = isDepthFormat(source.format) ? gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT : gl.COLOR_BUFFER_BIT;
    this.surfaces.bindFramebuffer([target]);
    this.surfaces.bindFramebuffer([source]);
    this.surfaces.bindFramebuffer([target], gl.DRAW_FRAMEBUFFER);
    writeEverything(gl);
    gl.blitFramebuffer(x, y, x + width, y + height, to.x, to.y, to.x + width, to.y + height, mask, gl.NEAREST);
  }

  protected show(texture: Texture): void {
    const { gl } = this;
    const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
    this.surfaces.bindFramebuffer([texture]);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
    writeEverything(gl);
    gl.blitFramebuffer(0, 0, texture.width, texture.height, 0, height, width, 0, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    if (!this.#hidesAlpha) return;
    gl.colorMask(false, false, false, true);
    gl.clearColor(0, 0, 0, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
  }

  protected async read({ x, y, width, height }: Rectangle, type: GLenum, into: ArrayBufferView): Promise<void> {
    const { gl } = this;
    const buffer = gl.createBuffer();
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
    gl.bufferData(gl.PIXEL_PACK_BUFFER, into.byteLength, gl.STREAM_READ);
    gl.readPixels(x, y, width, height, gl.RGBA, type, 0);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
    await this.#holding(
      this.wait(),
      () => gl.deleteBuffer(buffer),
      () => {
        gl.bindBuffer(gl.COPY_READ_BUFFER, buffer);
        gl.getBufferSubData(gl.COPY_READ_BUFFER, 0, into);
      },
    );
  }

  protected async wait(): Promise<void> {
    const { gl } = this;
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    if (!fence) return;
    gl.flush();
    const poll = async () => {
      do await new Promise((resolve) => setTimeout(resolve));
      while (this.isLive() && gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED);
    };
    await this.#holding(poll(), () => gl.deleteSync(fence));
  }

  protected free(): void {
    for (const free of this.#pending) free();
  }

  async #holding(work: Promise<void>, free: () => void, then?: () => void): Promise<void> {
    this.#pending.add(free);
    await work;
    this.#pending.delete(free);
    if (!this.isLive()) return;
    then?.();
    free();
  }
}
