/** A function of the program, with the arguments to call it with. */
export interface Callback {
  readonly address: number;
  readonly args: readonly number[];
  /** Whether all arguments but the first are doubles. Otherwise they are integers. */
  readonly doubles?: boolean;
}

/** A call that may wait or call back. It yields each of those, and the C side carries it out. */
export type Task<Result = void> = Generator<Promise<unknown> | Callback, Result>;

/** As `await`, in a task. */
export function* awaited<Value>(promise: Promise<Value>): Task<Value> {
  let outcome: (() => Value) | undefined;
  yield promise.then(
    (value) => {
      outcome = () => value;
    },
    (error: unknown) => {
      outcome = () => {
        throw error;
      };
    },
  );
  return (outcome as () => Value)();
}

/** Calls a callback with integers, if it has been set. */
export function* callBack(address: number | undefined, ...args: number[]): Task {
  if (address) yield { address, args };
}
