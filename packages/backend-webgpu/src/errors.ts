/** Runs calls of the device, and reports the errors that they cause. */
export type Guard = <Result>(calls: () => Result) => Result;

/** Firefox makes a canvas's texture as soon as the canvas is resized, even to nothing. None of ours is ever empty. */
const EMPTY_CANVAS = /^Dimension [XY] is zero/;

const FILTERS = ['validation', 'out-of-memory', 'internal'] as const;

/**
 * Reports the errors of `device`. Safari 26 has no event for those that no scope captures, so whatever makes an object
 * or takes an image must run under the guard that this returns.
 */
export function reportErrors(device: GPUDevice, onError: (reason: string) => void): Guard {
  const report = (error: GPUError | null) => {
    // The browser's own message may be empty.
    if (error instanceof GPUOutOfMemoryError) onError(`WebGPU ran out of memory. ${error.message}`.trim());
    else if (error) onError(error.message);
  };
  device.addEventListener('uncapturederror', (event) => {
    if (EMPTY_CANVAS.test(event.error.message)) event.preventDefault();
    else report(event.error);
  });
  return (calls) => {
    for (const filter of FILTERS) device.pushErrorScope(filter);
    try {
      return calls();
    } finally {
      // A scope can be rejected only when the device is lost, which has its own report.
      for (const _ of FILTERS) device.popErrorScope().then(report, () => {});
    }
  };
}
