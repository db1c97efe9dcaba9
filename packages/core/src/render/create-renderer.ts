import { createDevice, type DeviceOptions, deviceChecks } from '../device/create-device.js';
import * as check from '../support/checks.js';
import { Renderer, type RendererSettings } from './renderer.js';

/** How to start a renderer. */
export interface RendererOptions extends DeviceOptions, RendererSettings {
  /** 4 anti-aliases. With 1, the pixels are the same on every backend. Default: 1. */
  readonly samples?: 1 | 4;
}

/** Starts a renderer on the first backend that works. If none does, the error gives each one's reason. */
export async function createRenderer(options: RendererOptions): Promise<Renderer> {
  const checks = { ...deviceChecks(), samples: check.oneOf([1, 4]), pixelRatio: check.positive };
  check.options<RendererOptions>(checks, ['backends'])(options, 'createRenderer');
  const { samples = 1, pixelRatio = 1, ...forDevice } = options;
  return new Renderer(await createDevice(forDevice), samples, pixelRatio);
}
