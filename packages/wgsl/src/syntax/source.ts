import { refuse } from '@triptych/core/internal';

/** A position in the source, counted from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** How deep expressions, blocks and the declarations that they name may nest. Browsers stop at 256. */
export const MAX_DEPTH = 200;

class SourceError extends Error {}

/** Refuses the source. `reason` says what is wrong at that place, and the way round. */
export function fail(at: Place, reason: string): never {
  throw new SourceError(`line ${at.line}, column ${at.column}: ${reason}`);
}

/** Runs `job`, and turns what {@link fail} throws into a `TriptychError` that names the shader. */
export function reporting<Result>(label: string, job: () => Result): Result {
  try {
    return job();
  } catch (error) {
    if (error instanceof SourceError) refuse('invalid-shader', `Shader ${JSON.stringify(label)}, ${error.message}`);
    throw error;
  }
}

/** Source text, quoted for a message. */
export function quote(text: string): string {
  return `\`${text.length > 80 ? `${text.slice(0, 80)}...` : text}\``;
}

/** Counts recursion, so that deep source is refused before the stack overflows. */
export class Nesting {
  #depth = 0;

  /** Runs `job` one level down. */
  within<Result>(at: Place, job: () => Result): Result {
    if (++this.#depth > MAX_DEPTH) fail(at, `this nests more than ${MAX_DEPTH} deep; split it into smaller parts`);
    const result = job();
    this.#depth--;
    return result;
  }
}
