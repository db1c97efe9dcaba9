import type { ImageSource, Rectangle, Texture, TextureRegion } from '@triptych/core';
import { byteLengthOf, isCompressedFormat, isDepthFormat, levelSide } from '@triptych/core/internal';
import type { GL } from './context.js';
import type { Dialect, NativeFormat } from './dialect.js';
import { narrowToHalves } from './half-floats.js';

/** The storage of a texture. */
export interface Surface {
  readonly id: number;
  readonly texture: Texture;
  readonly handle: WebGLTexture | WebGLRenderbuffer;
  readonly isRenderbuffer: boolean;
  /** Fragments along each side of a pixel: 2 where it is supersampled. */
  readonly scale: number;
  /** The keys of the framebuffers that it is attached to. */
  readonly framebuffers: Set<string>;
}

/** Textures, renderbuffers, and the framebuffers that combine them. */
export class Surfaces {
  readonly #gl: GL;
  readonly #dialect: Dialect;
  readonly #surfaces = new Map<Texture, Surface>();
  readonly #framebuffers = new Map<string, { handle: WebGLFramebuffer; attached: readonly Surface[] }>();
  #nextId = 0;

  constructor(gl: GL, dialect: Dialect) {
    this.#gl = gl;
    this.#dialect = dialect;
  }

  get(texture: Texture): Surface {
    return this.#surfaces.get(texture) as Surface;
  }

  create(texture: Texture): Surface {
    const gl = this.#gl;
    const dialect = this.#dialect;
    const multisampled = texture.samples > 1 && !!dialect.multisample;
    const scale = texture.samples > 1 && !multisampled ? 2 : 1;
    const isRenderbuffer = multisampled || isDepthFormat(texture.format);
    const handle = isRenderbuffer ? gl.createRenderbuffer() : gl.createTexture();
    const surface = { id: this.#nextId++, texture, handle, isRenderbuffer, scale, framebuffers: new Set<string>() };
    this.#surfaces.set(texture, surface);

    const [internalFormat, type] = this.#formatOf(texture);
    const [width, height] = [texture.width * scale, texture.height * scale];
    if (isRenderbuffer) {
      gl.bindRenderbuffer(gl.RENDERBUFFER, handle);
      if (multisampled) dialect.multisample?.(internalFormat, texture);
      else gl.renderbufferStorage(gl.RENDERBUFFER, internalFormat, width, height);
      return surface;
    }
    this.#bindForUpload(texture);
    for (let level = 0; level < texture.levels; level++) {
      const size = [levelSide(width, level), levelSide(height, level)] as const;
      if (type) gl.texImage2D(gl.TEXTURE_2D, level, internalFormat, ...size, 0, gl.RGBA, type, null);
      else {
        const zeros = new Uint8Array(byteLengthOf(texture.format, ...size));
        gl.compressedTexImage2D(gl.TEXTURE_2D, level, internalFormat, ...size, 0, zeros);
      }
    }
    return surface;
  }

  write(texture: Texture, { level, x, y, width, height }: TextureRegion, source: Uint8Array | ImageSource): void {
    const gl = this.#gl;
    const [internalFormat, type = 0] = this.#formatOf(texture);
    this.#bindForUpload(texture);
    if (!ArrayBuffer.isView(source)) {
      const frame = frameOf(source);
      gl.texSubImage2D(gl.TEXTURE_2D, level, x, y, gl.RGBA, type, frame ?? source);
      frame?.close();
    } else if (isCompressedFormat(texture.format)) {
      // ETC1 has no partial update, so a level is always replaced.
      const size = [levelSide(texture.width, level), levelSide(texture.height, level)] as const;
      gl.compressedTexImage2D(gl.TEXTURE_2D, level, internalFormat, ...size, 0, source);
    } else gl.texSubImage2D(gl.TEXTURE_2D, level, x, y, width, height, gl.RGBA, type, texelsOf(texture, source));
  }

  /** The texels as they are at the call. */
  async read(texture: Texture, region: Rectangle): Promise<Uint8Array<ArrayBuffer>> {
    const gl = this.#gl;
    const count = region.width * region.height;
    if (!count) return new Uint8Array();
    this.bindFramebuffer([texture]);
    this.#dialect.resetPixelStore?.();
    gl.pixelStorei(gl.PACK_ALIGNMENT, 4);
    if (texture.format === 'rgba16float') {
      // The one type in which every driver reads half floats is the full float.
      const floats = new Float32Array(4 * count);
      await this.#dialect.read(region, gl.FLOAT, floats);
      return narrowToHalves(floats);
    }
    const bytes = new Uint8Array(4 * count);
    await this.#dialect.read(region, this.#formatOf(texture)[1] as GLenum, texelsOf(texture, bytes));
    return bytes;
  }

  /** Binds the framebuffer with these attachments, making it on first use, and returns it. */
  bindFramebuffer(textures: readonly Texture[]): WebGLFramebuffer {
    const gl = this.#gl;
    const attached = textures.map((texture) => this.get(texture));
    const key = attached.map(({ id }) => id).join();
    const known = this.#framebuffers.get(key);
    const handle = known?.handle ?? gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, handle);
    if (known) return handle;

    this.#framebuffers.set(key, { handle, attached });
    const colors: GLenum[] = [];
    for (const surface of attached) {
      const { format } = surface.texture;
      // WebGL1's one depth format of 24 bits comes with stencil.
      const hasStencil = format === 'depth24plus-stencil8' || this.#formatOf(surface.texture)[0] === gl.DEPTH_STENCIL;
      let point: GLenum = hasStencil ? gl.DEPTH_STENCIL_ATTACHMENT : gl.DEPTH_ATTACHMENT;
      if (!isDepthFormat(format)) {
        point = gl.COLOR_ATTACHMENT0 + colors.length;
        colors.push(point);
      }
      if (surface.isRenderbuffer) gl.framebufferRenderbuffer(gl.FRAMEBUFFER, point, gl.RENDERBUFFER, surface.handle);
      else gl.framebufferTexture2D(gl.FRAMEBUFFER, point, gl.TEXTURE_2D, surface.handle, 0);
      surface.framebuffers.add(key);
    }
    if (colors.length > 1) this.#dialect.drawBuffers(colors);
    return handle;
  }

  destroy(texture: Texture): void {
    const gl = this.#gl;
    const { handle, isRenderbuffer, framebuffers } = this.get(texture);
    for (const key of framebuffers) {
      const framebuffer = this.#framebuffers.get(key);
      this.#framebuffers.delete(key);
      gl.deleteFramebuffer(framebuffer?.handle ?? null);
      for (const surface of framebuffer?.attached ?? []) surface.framebuffers.delete(key);
    }
    if (isRenderbuffer) gl.deleteRenderbuffer(handle);
    else gl.deleteTexture(handle);
    this.#surfaces.delete(texture);
  }

  #formatOf(texture: Texture): NativeFormat {
    return this.#dialect.formats[texture.format] as NativeFormat;
  }

  #bindForUpload(texture: Texture): void {
    const gl = this.#gl;
    this.#dialect.resetPixelStore?.();
    gl.pixelStorei(gl.UNPACK_ALIGNMENT, 4);
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE);
    gl.bindTexture(gl.TEXTURE_2D, this.get(texture).handle);
  }
}

/** WebGL wants the array's type to match the texel's. */
function texelsOf({ format }: Texture, bytes: Uint8Array): ArrayBufferView {
  if (format === 'rgba8unorm') return bytes;
  const { buffer, byteOffset, length } = bytes.byteOffset % 4 ? new Uint8Array(bytes) : bytes;
  if (format === 'rgba16float') return new Uint16Array(buffer, byteOffset, length / 2);
  return new (format === 'rgba32float' ? Float32Array : Uint32Array)(buffer as ArrayBuffer, byteOffset, length / 4);
}

/**
 * WebGL takes a bitmap as it is stored, which in Chromium is premultiplied by default; a frame of it obeys the unpack
 * settings. Firefox stores bitmaps straight by default, and its frames of those come out too bright.
 */
function frameOf(image: ImageSource): VideoFrame | undefined {
  const helps = image instanceof ImageBitmap && 'VideoFrame' in globalThis && navigator.userAgent.includes('Chrome/');
  return helps ? new VideoFrame(image, { timestamp: 0 }) : undefined;
}
