import type { Capabilities } from '../../device/backend.js';
import { type Device, gpuOf } from '../../device/device.js';
import { Renderer } from '../../render/renderer.js';

/** What a device or a renderer was asked for, and what it draws with. */
export interface ContextFormat {
  readonly requested: { readonly alpha: boolean; readonly samples: 1 | 4 };
  readonly granted: {
    /** The backend that started. */
    readonly backend: string;
    /** Of each of red, green and blue. */
    readonly colorBits: number;
    /** Of the canvas: 0 if it is opaque. Textures have their alpha either way. */
    readonly alphaBits: number;
    /** Of the renderer's frame. A device alone has no frame, and so 0. */
    readonly depthBits: number;
    readonly stencilBits: number;
    readonly samples: 1 | 4;
    readonly antialiasing: Capabilities['antialiasing'] | 'none';
  };
}

/** The format asked for and the one granted. A loss may change the second, so ask again after 'restored'. */
export function contextFormat(subject: Device | Renderer): ContextFormat {
  const framed = subject instanceof Renderer;
  const { alpha, capabilities, provider } = gpuOf(framed ? subject.device : subject).connection;
  const samples = framed ? subject.samples : 1;
  return {
    requested: { alpha, samples },
    granted: {
      backend: provider.name,
      colorBits: 8,
      alphaBits: alpha ? 8 : 0,
      depthBits: framed ? capabilities.depthBits : 0,
      stencilBits: framed ? 8 : 0,
      samples,
      antialiasing: samples > 1 ? capabilities.antialiasing : 'none',
    },
  };
}
