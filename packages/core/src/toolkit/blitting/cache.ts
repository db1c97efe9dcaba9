import { type Device, gpuOf } from '../../device/device.js';
import { createTexture } from '../../device/operations.js';
import type { Texture } from '../../device/resources.js';
import { releaseQuads } from '../../draw-kit/quad-pass.js';

const images = /* @__PURE__ */ new WeakMap<Device, Texture>();

/** The texture that images pass through. It is replaced only when their size changes. */
export function imageTexture(device: Device, width: number, height: number): Texture {
  const before = images.get(device);
  if (before?.width === width && before.height === height) return before;
  const image = createTexture(device, { label: 'the image to draw', width, height, retain: false });
  images.set(device, image);
  if (before) device.destroy(before);
  return image;
}

/**
 * Frees what `drawTexture` and `blit` keep between calls. Disposing the device does so too.
 *
 * That is a few small resources, and a texture of the last image's size. They survive a loss.
 */
export function releaseBlitter(device: Device): void {
  gpuOf(device);
  const image = images.get(device);
  if (image) device.destroy(image);
  images.delete(device);
  releaseQuads(device);
}
