// Pixels reach a buffer some time after they are asked for. This keeps the calls that follow in order behind them.

import { titleOf } from '../../device/describe.js';
import type { Buffer } from '../../device/resources.js';
import { refuse } from '../../support/errors.js';

const queues = /* @__PURE__ */ new WeakMap<Buffer, Promise<unknown>>();

/**
 * Runs `step` with the result of `input`, after the buffer's earlier steps. It fails if one of those fails, since the
 * buffer then lacks what the caller counts on.
 */
export function enqueue<Input, Result>(
  buffer: Buffer,
  input: Promise<Input>,
  step: (input: Input) => Result,
): Promise<Result> {
  const done = Promise.all([input, queues.get(buffer)])
    .then(([value]) => step(value))
    .finally(() => queues.get(buffer) === done && queues.delete(buffer));
  queues.set(buffer, done);
  return done;
}

/** Runs `step` once the pixels on their way to the buffer have arrived: at once, if there are none. */
export function afterArrivals<Result>(buffer: Buffer, step: () => Result): Result | Promise<Result> {
  return queues.has(buffer) ? enqueue(buffer, Promise.resolve(), step) : step();
}

/** Refuses a buffer that pixels are on their way to, for a call that cannot wait. */
export function checkArrived(buffer: Buffer): void {
  if (queues.has(buffer)) {
    refuse('wrong-usage', `${titleOf(buffer)} is waiting for pixels; await copyTextureToBuffer and later reads first`);
  }
}
