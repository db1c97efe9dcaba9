/** One object of state, and those who follow it. */
export class ObservedStore<Held extends object> {
  #state: Held;
  readonly #followers: (() => void)[] = [];

  constructor(initial: Held) {
    this.#state = initial;
  }

  /** Everything as it is now. */
  get state(): Held {
    return this.#state;
  }

  /** Changes some of it, and tells the followers in the order in which they came. */
  update(changes: Partial<Held>): void {
    this.#state = { ...this.#state, ...changes };
    for (const follower of this.#followers) follower();
  }

  /** Calls `react` now, and whenever one of `keys` has changed. */
  follow<Key extends keyof Held>(keys: readonly Key[], react: (state: Pick<Held, Key>) => void): void {
    let seen = this.#state;
    this.#followers.push(() => {
      if (keys.every((key) => Object.is(seen[key], this.#state[key]))) return;
      seen = this.#state;
      react(seen);
    });
    react(seen);
  }
}
