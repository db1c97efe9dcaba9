import { check } from '@triptych/core/internal';

/** A function that GLU calls back. Its arguments are C's, with arrays for pointers. */
export type GluCallback = (...values: never[]) => unknown;

/** What quadrics, tessellators and NURBS objects have in common: callbacks, of which one is told of errors. */
export abstract class GluObject {
  /** @internal */
  readonly callbacks = new Map<number, GluCallback | null>();

  /** @internal Calls the first of these callbacks that is set, if any is. */
  call(...choices: [which: number, ...values: unknown[]][]): void {
    for (const [which, ...values] of choices) {
      const callback = this.callbacks.get(which);
      if (!callback) continue;
      callback(...(values as never[]));
      return;
    }
  }

  /** @internal */
  setCallback(which: number, callback: GluCallback | null): void {
    if (callback !== null && typeof callback !== 'function')
      check.reject(callback, 'the callback', 'a function or null');
    this.callbacks.set(which, callback);
  }
}

/** Makes each call refuse a first argument that `maker` did not give, where C would crash. */
export function takingA<Given extends Record<string, (subject: never, ...rest: never[]) => unknown>>(
  type: abstract new () => GluObject,
  maker: string,
  calls: Given,
): Given {
  const guarded = Object.entries(calls).map(([name, call]) => [
    name,
    (subject: never, ...rest: never[]) => {
      if (!((subject as unknown) instanceof type)) check.reject(subject, `${name}'s object`, `what ${maker} gives`);
      return call(subject, ...rest);
    },
  ]);
  return Object.fromEntries(guarded);
}
