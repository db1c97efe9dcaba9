import { TriptychError } from '@triptych/core';
import { check } from '@triptych/core/internal';
import type { Work } from './work.js';

/** How long work keeps the thread before it lets other tasks run. */
const TURN_MILLISECONDS = 25;

/** How to follow a filter, and to stop it. */
export interface FilterJobOptions {
  /** Cancels the call, which then fails with the code `aborted`. */
  signal?: AbortSignal;
  /** Called with the fraction that is done, which rises from 0 to 1. */
  onProgress?: (fraction: number) => void;
}

/** The check of each of {@link FilterJobOptions}. */
export function jobOptionChecks(): check.Checks<FilterJobOptions> {
  return { signal: check.instanceOf(AbortSignal, 'an AbortSignal'), onProgress: check.callable };
}

/** The error with which the cancelled call of a function fails. */
export function cancellation(name: string, signal: AbortSignal): TriptychError {
  return new TriptychError('aborted', `${name} was cancelled`, { cause: signal.reason });
}

/** Does some work, taking turns with the thread's other tasks. It throws once `signal` is aborted. */
export async function inTurns<Result>(
  work: Work<Result>,
  name: string,
  { signal, onProgress }: FilterJobOptions,
): Promise<Result> {
  let turnStart = performance.now();
  let reported = 0;
  for (;;) {
    if (signal?.aborted) throw cancellation(name, signal);
    const step = work.next();
    if (step.done) return step.value;
    if (step.value - reported >= 0.01) {
      reported = step.value;
      onProgress?.(reported);
    }
    if (performance.now() - turnStart > TURN_MILLISECONDS) {
      await nextTask();
      turnStart = performance.now();
    }
  }
}

/** Lets other tasks run. A timer would do, but a hidden tab fires only one a second. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
