import type { Capabilities, TextureFormat } from '@triptych/core';
import type { GL } from './context.js';
import type { Dialect, ProvokingVertex } from './dialect.js';

/** Enables extensions, and remembers which were found. */
export class Extensions {
  readonly found: string[] = [];
  readonly #gl: GL;

  constructor(gl: GL) {
    this.#gl = gl;
  }

  get<Extension = object>(name: string): Extension | null {
    const extension = this.#gl.getExtension(name);
    if (extension) this.found.push(name);
    return extension;
  }
}

/** The block formats on offer. Both versions have them from the same extensions. */
export function compressedFormats(extensions: Extensions): Dialect['formats'] {
  const find = <Extension>(name: string) => extensions.get<Extension>(`WEBGL_compressed_texture_${name}`);
  const s3tc = find<WEBGL_compressed_texture_s3tc>('s3tc');
  const pvrtc = find<WEBGL_compressed_texture_pvrtc>('pvrtc');
  // Every ETC1 block is an ETC2 block.
  const etc1 =
    find<WEBGL_compressed_texture_etc1>('etc1')?.COMPRESSED_RGB_ETC1_WEBGL ??
    find<WEBGL_compressed_texture_etc>('etc')?.COMPRESSED_RGB8_ETC2;
  return {
    ...(s3tc && {
      dxt1: [s3tc.COMPRESSED_RGBA_S3TC_DXT1_EXT],
      dxt3: [s3tc.COMPRESSED_RGBA_S3TC_DXT3_EXT],
      dxt5: [s3tc.COMPRESSED_RGBA_S3TC_DXT5_EXT],
    }),
    ...(etc1 && { etc1: [etc1] }),
    ...(pvrtc && {
      'pvrtc-2bpp-rgb': [pvrtc.COMPRESSED_RGB_PVRTC_2BPPV1_IMG],
      'pvrtc-2bpp-rgba': [pvrtc.COMPRESSED_RGBA_PVRTC_2BPPV1_IMG],
      'pvrtc-4bpp-rgb': [pvrtc.COMPRESSED_RGB_PVRTC_4BPPV1_IMG],
      'pvrtc-4bpp-rgba': [pvrtc.COMPRESSED_RGBA_PVRTC_4BPPV1_IMG],
    }),
  };
}

/** How the provoking corner is chosen. */
export function cornerConventions(gl: GL, extensions: Extensions): Pick<Dialect, 'provokingVertex' | 'firstCorner'> {
  const provokingVertex = extensions.get<ProvokingVertex>('WEBGL_provoking_vertex');
  if (provokingVertex) return { provokingVertex, firstCorner: 'always' };
  // These APIs start at the first corner, and ANGLE reorders for them only what has flat values. Safari hides "Metal".
  const passesThrough = /Direct3D|Metal|^Apple GPU/.test(describeAdapter(gl));
  return { provokingVertex, firstCorner: passesThrough ? 'unless-flat' : 'never' };
}

/** The capabilities that both versions find in the same way. To be called once every extension is enabled. */
export function sharedCapabilities(gl: GL, dialect: Dialect, extensions: Extensions) {
  const { rgba32float, ...formats } = dialect.formats;
  return {
    adapter: describeAdapter(gl),
    extensions: extensions.found,
    antialiasing: dialect.multisample ? 'multisample' : 'supersample',
    clipControl: !!dialect.clipControl,
    formats: Object.keys(formats) as TextureFormat[],
    dataTextures: !!rgba32float && gl.getParameter(gl.MAX_VERTEX_TEXTURE_IMAGE_UNITS) > 0,
    uint32Indices: dialect.wideIndices,
    instancing: !!dialect.instancing,
    maxTextureSize: Math.min(
      gl.getParameter(gl.MAX_TEXTURE_SIZE),
      gl.getParameter(gl.MAX_RENDERBUFFER_SIZE),
      ...(gl.getParameter(gl.MAX_VIEWPORT_DIMS) ?? []),
    ),
    // WebGL states no limit. Sizes are signed 32-bit numbers in browsers, and drivers fail well before that.
    maxBufferSize: 2 ** 30,
    // Enabled attributes are tracked in the bits of a number.
    maxVertexAttributes: Math.min(gl.getParameter(gl.MAX_VERTEX_ATTRIBS), 30),
  } satisfies Partial<Capabilities>;
}

function describeAdapter(gl: GL): string {
  const renderer: string = gl.getParameter(gl.RENDERER) ?? '';
  // Firefox answers plainly, and warns about the extension that the others need.
  const debug = renderer.startsWith('WebKit') && gl.getExtension('WEBGL_debug_renderer_info');
  return (debug && gl.getParameter(debug.UNMASKED_RENDERER_WEBGL)) || renderer;
}
