import type { Backend, BackendOptions, Capabilities } from '@triptych/core';
import { submit } from './commands.js';
import { Objects } from './objects.js';
import type { Presenter } from './presenter.js';
import { readTexture, writeTexture } from './transfers.js';

/** Serves the seam from `device`, which it then owns. */
export function createBackend(
  device: GPUDevice,
  capabilities: Capabilities,
  presenter: Presenter,
  { onLost, onError }: BackendOptions,
): Backend {
  const objects = new Objects(device);
  const { queue } = device;
  let disposed = false;

  // The reason 'destroyed' does not tell our own `destroy()` from someone else's, which is a loss like any other.
  device.lost.then(({ reason, message }) => disposed || onLost(message || `the WebGPU device was lost (${reason})`));
  device.onuncapturederror = ({ error }) => {
    if (disposed) return;
    // The browser's own message may be empty.
    onError(error instanceof GPUOutOfMemoryError ? `WebGPU ran out of memory. ${error.message}`.trim() : error.message);
  };

  return {
    capabilities,
    create: (resource) => objects.create(resource),
    destroy: (resource) => objects.destroy(resource),
    writeBuffer: (buffer, offset, bytes) =>
      queue.writeBuffer(objects.get(buffer), offset, bytes as Uint8Array<ArrayBuffer>),
    writeTexture: (texture, region, source) => writeTexture(objects, texture, region, source),
    readTexture: (texture, region) => readTexture(objects, texture, region),
    submit: (commands) => submit(objects, commands),
    present: (texture) => presenter.present(objects.get(texture)),
    finish: () => queue.onSubmittedWorkDone(),
    dispose() {
      disposed = true;
      presenter.dispose();
      device.destroy();
    },
  };
}
