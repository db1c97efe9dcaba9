import type { Backend, BackendOptions, BackendProvider, Capabilities, Device } from '@triptych/core';
import { refuse } from '@triptych/core/internal';
import { createBackend } from './backend.js';
import { describeDevice, requestDevice } from './capabilities.js';
import { createPresenter } from './presenter.js';

declare global {
  // Before TypeScript 6 the DOM's types lack WebGPU. This lets our declarations resolve there, and merges elsewhere.
  interface GPUDevice {}
}

// The capabilities are the one object that a backend shows through the seam, so they can stand for it.
const nativeDevices = /* @__PURE__ */ new WeakMap<Capabilities, GPUDevice>();

/** The WebGPU backend, for the `backends` of `createRenderer`. */
export function webgpu(): BackendProvider {
  return { name: 'webgpu', start };
}

/** The `GPUDevice` under a device that runs on WebGPU. A loss replaces it, so ask again after 'restored'. */
export function nativeDevice(device: Device): GPUDevice {
  return nativeDevices.get(device?.capabilities) ?? refuse('unsupported', 'nativeDevice needs a device on WebGPU');
}

async function start(options: BackendOptions): Promise<Backend> {
  const gpu = globalThis.navigator?.gpu ?? refuse('unsupported', 'WebGPU is absent, or the origin is not secure');
  // An adapter gives one device only, so every start asks for its own.
  const adapter = (await gpu.requestAdapter()) ?? refuse('unsupported', 'WebGPU found no adapter');
  const device = await requestDevice(adapter);
  try {
    options.signal.throwIfAborted();
    const capabilities = describeDevice(adapter, device);
    const presenter = createPresenter(device, gpu.getPreferredCanvasFormat(), options);
    nativeDevices.set(capabilities, device);
    return createBackend(device, capabilities, presenter, options);
  } catch (error) {
    device.destroy();
    throw error;
  }
}
