import { type BackendProvider, createDevice, type Device } from '@triptych/core';

/** The provider behind each device that the runner has started. */
export const providers = /* @__PURE__ */ new WeakMap<Device, BackendProvider>();

/** Starts a second device on the backend that a case is running on. The case must dispose it. */
export function createSibling(device: Device, { alpha = false } = {}): Promise<Device> {
  const provider = providers.get(device);
  return createDevice({ backends: provider ? [provider] : [], alpha });
}
