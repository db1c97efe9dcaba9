import { boolean, type Checks, listOf, options, satisfying } from '../support/checks.js';
import { messageOf, refuse, TriptychError } from '../support/errors.js';
import type { BackendProvider, Canvas } from './backend.js';
import { Connection } from './connection.js';
import { Device } from './device.js';

/** How to start a device. */
export interface DeviceOptions {
  /** Default: a new OffscreenCanvas. */
  readonly canvas?: Canvas;
  /** In order of preference, such as `[webgpu(), webgl2(), webgl1()]`. */
  readonly backends: readonly BackendProvider[];
  /** Whether the canvas is see-through. Default: false. */
  readonly alpha?: boolean;
  /** Cancels the start. It has no effect on a device that has started. */
  readonly signal?: AbortSignal;
}

/** The checks of a device's options, for whatever passes them on. */
export function deviceChecks(): Checks<DeviceOptions> {
  const having = (method: string, wanted: string) =>
    satisfying(wanted, (value) => typeof Object(value)[method] === 'function');
  return {
    canvas: having('getContext', 'a canvas'),
    backends: listOf(having('start', 'what a function such as webgl2() returns')),
    alpha: boolean,
    signal: having('throwIfAborted', 'an AbortSignal'),
  };
}

/** Starts a device on the first backend that works. If none does, the error gives each one's reason. */
export async function createDevice(given: DeviceOptions): Promise<Device> {
  options(deviceChecks(), ['backends'])(given, 'createDevice');
  const { backends, canvas = newCanvas(), alpha = false, signal } = given;
  const reasons: string[] = [];
  for (const provider of backends) {
    if (signal?.aborted) break;
    const connection = new Connection(provider, canvas, alpha);
    const device = new Device(connection);
    let cancel = () => {};
    try {
      // An abort settles this at once, even if the backend pays no heed to its signal.
      await new Promise((resolve, reject) => {
        cancel = () => reject(device.dispose());
        signal?.addEventListener('abort', cancel);
        connection.start().then(resolve, reject);
      });
      if (!signal?.aborted) return device;
    } catch (error) {
      reasons.push(`${provider.name}: ${messageOf(error)}`);
    } finally {
      signal?.removeEventListener('abort', cancel);
    }
  }
  if (signal?.aborted) throw new TriptychError('aborted', 'the start was aborted', { cause: signal.reason });
  refuse('no-backend', `no backend could start: ${reasons.join('; ') || 'backends is empty'}`);
}

/** The canvases that devices have made for themselves, which nobody sees. */
export const hiddenCanvases = /* @__PURE__ */ new WeakSet<Canvas>();

function newCanvas(): Canvas {
  if (typeof OffscreenCanvas === 'undefined') refuse('unsupported', 'there is no OffscreenCanvas here; pass a canvas');
  const canvas = new OffscreenCanvas(1, 1);
  hiddenCanvases.add(canvas);
  return canvas;
}
