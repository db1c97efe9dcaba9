// Images that the browser holds.
import type { ImageSource } from '../../device/backend.js';
import type { Device } from '../../device/device.js';
import { createTexture, readBackTexture, writeTexture } from '../../device/operations.js';
import type { Texture } from '../../device/resources.js';
import { imageSize } from '../../device/validation/textures.js';
import { TriptychError } from '../../support/errors.js';
import type { Picture } from '../../support/pixels.js';

/** A texture of the image as it is now. */
export function copyImage(device: Device, image: ImageSource, label?: string): Texture {
  const [width, height] = imageSize(image, 'the source');
  const texture = createTexture(device, { label, width, height });
  try {
    writeTexture(device, texture, image);
  } catch (error) {
    device.destroy(texture);
    throw error;
  }
  return texture;
}

/**
 * Reads a texture and destroys it, waiting out a loss. This is how an image's bytes are had, since a 2D canvas would
 * round translucent colours.
 */
export async function takePixels(device: Device, texture: Texture): Promise<Picture> {
  try {
    for (;;) {
      try {
        return await readBackTexture(device, texture);
      } catch (error) {
        // A loss has a cause once the device has failed to come back.
        if (!(error instanceof TriptychError && error.code === 'lost') || error.cause) throw error;
        if (device.state === 'lost') await recovery(device);
      }
    }
  } finally {
    device.destroy(texture);
  }
}

/** Resolves when the device is back or disposed, and rejects if it cannot come back. */
function recovery(device: Device): Promise<void> {
  let listeners: (() => void)[];
  return new Promise<void>((resolve, reject) => {
    listeners = [
      device.on('restored', resolve),
      device.on('dispose', resolve),
      device.on('error', (error) => error.code === 'lost' && reject(error)),
    ];
  }).finally(() => {
    for (const stop of listeners) stop();
  });
}
