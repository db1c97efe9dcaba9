import { signal } from '@preact/signals';

/** Older steps are forgotten. */
const MOST_STEPS = 200;

/** A value, with what it was before and what has been undone. */
export class History<Value> {
  readonly #line;
  /** During a gesture, the line as it was at the start. */
  #start: Line<Value> | null = null;

  constructor(first: Value) {
    this.#line = signal<Line<Value>>({ past: [], present: first, future: [] });
  }

  get value(): Value {
    return this.#line.value.present;
  }

  get canUndo(): boolean {
    return this.#line.value.past.length > 0;
  }

  get canRedo(): boolean {
    return this.#line.value.future.length > 0;
  }

  /** Takes a step. */
  set(value: Value): void {
    const { past, present } = this.#start ?? this.#line.peek();
    this.#line.value = { past: [...past.slice(1 - MOST_STEPS), present], present: value, future: [] };
  }

  /** Changes the value without a step. */
  replace(value: Value): void {
    this.#line.value = { ...this.#line.peek(), present: value };
  }

  /** Until {@link end}, all changes make one step, as those of a drag do. */
  begin(): void {
    this.#start ??= this.#line.peek();
  }

  /** Ends a gesture. One that was cancelled leaves no trace. */
  end(cancelled = false): void {
    const start = this.#start;
    this.#start = null;
    if (start && cancelled) this.#line.value = start;
  }

  undo(): void {
    this.end();
    const { past, present, future } = this.#line.peek();
    if (!past.length) return;
    this.#line.value = { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };
  }

  redo(): void {
    this.end();
    const { past, present, future } = this.#line.peek();
    if (future.length) this.#line.value = { past: [...past, present], present: future[0], future: future.slice(1) };
  }
}

interface Line<Value> {
  readonly past: readonly Value[];
  readonly present: Value;
  readonly future: readonly Value[];
}
