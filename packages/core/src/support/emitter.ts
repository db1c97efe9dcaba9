import { callable, oneOf } from './checks.js';

/** Calls listeners by event name. `Events` maps each name to its listener's argument. */
export class Emitter<Events> {
  readonly #listeners = new Map<keyof Events, Set<(argument: never) => void>>();

  constructor(names: readonly (keyof Events)[]) {
    for (const name of names) this.#listeners.set(name, new Set());
  }

  /** Returns the function that unsubscribes. */
  on<Name extends keyof Events>(name: Name, listener: (argument: Events[Name]) => void): () => void {
    oneOf([...this.#listeners.keys()])(name, 'the event name');
    callable(listener, 'the listener');
    const listeners = this.#listeners.get(name);
    listeners?.add(listener);
    return () => void listeners?.delete(listener);
  }

  /** Returns whether anyone listened. A listener that throws is reported, and stops neither us nor the others. */
  emit<Name extends keyof Events>(name: Name, argument: Events[Name]): boolean {
    const listeners = [...(this.#listeners.get(name) ?? [])];
    for (const listener of listeners) {
      try {
        listener(argument as never);
      } catch (error) {
        queueMicrotask(() => {
          throw error;
        });
      }
    }
    return listeners.length > 0;
  }
}
