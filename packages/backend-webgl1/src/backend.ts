import type { BackendOptions, Copy, Rectangle, Texture } from '@triptych/core';
import { type Lease, onePixel, WebGLBackend } from '@triptych/webgl-common/internal';
import { describe } from './dialect.js';
import { Stretcher } from './stretcher.js';

/** Resolves and presents by drawing. WebGL1 has no fence, so reading and waiting block. */
export class WebGL1Backend extends WebGLBackend<WebGLRenderingContext> {
  readonly #opaque: boolean;
  readonly #stretcher: Stretcher;
  readonly #marker = onePixel('rgba8unorm');

  constructor(lease: Lease<WebGLRenderingContext>, options: BackendOptions) {
    const [dialect, capabilities] = describe(lease.gl);
    super(lease, options, dialect, capabilities);
    this.#opaque = !options.alpha;
    this.#stretcher = new Stretcher(lease.gl, this.input, dialect.bindings);
    this.create(this.#marker);
  }

  protected copy({ source, target, region: { x, y, width, height }, to }: Required<Copy>): void {
    const { gl, surfaces } = this;
    if (source.samples > target.samples) {
      surfaces.bindFramebuffer([target]);
      this.#stretcher.draw(surfaces.get(source), width, height);
    } else {
      surfaces.bindFramebuffer([source]);
      gl.bindTexture(gl.TEXTURE_2D, surfaces.get(target).handle);
      gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, to.x, to.y, x, y, width, height);
    }
  }

  protected show(texture: Texture): void {
    const { gl } = this;
    const options = { flip: true, opaque: this.#opaque };
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    this.#stretcher.draw(this.surfaces.get(texture), gl.drawingBufferWidth, gl.drawingBufferHeight, options);
  }

  protected read({ x, y, width, height }: Rectangle, type: GLenum, into: ArrayBufferView): void {
    this.gl.readPixels(x, y, width, height, this.gl.RGBA, type, into);
  }

  /** Chromium's `finish` only flushes. Reading a pixel that was written after everything else does wait. */
  protected wait(): void {
    const { gl } = this;
    gl.finish();
    this.submit([{ kind: 'pass', colors: [this.#marker], clear: { color: [0, 0, 0, 0] } }]);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  }

  protected free(): void {
    this.#stretcher.free();
  }
}
