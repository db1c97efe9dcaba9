/** One object of state, and those who follow it. */
export class ObservedStore<ViewerState extends object> {
  #state: ViewerState;
  readonly #followers: (() => void)[] = [];

  constructor(initial: ViewerState) {
    this.#state = initial;
  }

  /** Everything as it is now. */
  get state(): ViewerState {
    return this.#state;
  }

  /** Changes some of it, and tells the followers in the order in which they came. */
  update(changes: Partial<ViewerState>): void {
    this.#state = { ...this.#state, ...changes };
    for (const follower of this.#followers) follower();
  }

  /** Calls `react` now, and whenever one of `keys` has changed. */
  follow<Key extends keyof ViewerState>(keys: readonly Key[], react: (state: Pick<ViewerState, Key>) => void): void {
    let seen = this.#state;
    this.#followers.push(() => {
      if (keys.every((key) => Object.is(seen[key], this.#state[key]))) return;
      seen = this.#state;
      react(seen);
    });
    react(seen);
  }
}
