import type { Driver } from '@triptych/browsers/internal';
import { BARE } from '../run/providers.js';

/** The kinds of browser. 'safari' is any that is built on WebKit. */
export const BROWSER_FAMILIES = ['chromium', 'firefox', 'safari'] as const;

/** One of them. */
export type BrowserFamily = (typeof BROWSER_FAMILIES)[number];

/** A case that is expected to fail. A condition that is left out holds everywhere. */
export interface KnownFailure {
  readonly case: string;
  readonly reason: string;
  /** Left out, the case must fail on at least one backend. */
  readonly backends?: readonly string[];
  readonly driver?: Driver;
  readonly browser?: BrowserFamily;
}

/** Where the built-in suite meets a fault of a driver or a browser. */
export const SUITE_KNOWN_FAILURES: readonly KnownFailure[] = [
  ...[
    'multisampling: the scissor and the viewport are in pixels',
    'gl21 pixels: glReadPixels gives colour, depth and stencil as they were at the call, with samples: 4',
    'gl21 pixels: copies of a frame of 4 samples are converted, ordered with the draws, and give mipmaps',
  ].map((name) => ({
    case: name,
    reason: 'with 4 samples, llvmpipe lets samples past the edge of a scissor, in plain WebGL and WebGPU too',
    backends: ['webgl2', 'webgpu'],
    driver: 'llvmpipe' as const,
  })),
  ...[
    'textures: a premultiplied ImageBitmap arrives with straight alpha',
    'textures: bytes, bitmaps, canvases and images, flipped and premultiplied',
  ].map((name) => ({
    case: name,
    reason: 'WebGL uploads a premultiplied bitmap as it is, and only Chromium offers a way to undo that at once',
    backends: ['webgl2', 'webgl1', BARE],
    browser: 'firefox' as const,
  })),
  {
    case: 'textures: an ImageBitmap is neither flipped nor premultiplied',
    reason: "Firefox's copyExternalImageToTexture premultiplies a straight bitmap on the way, which rounds its colours",
    backends: ['webgpu'],
    browser: 'firefox',
  },
];
