/** A position in a shader: the number of its source string, and a line and a column from 1. */
export interface Place {
  readonly string: number;
  readonly line: number;
  readonly column: number;
}

/** Why a shader does not compile or link. Its message is the log, in the form that drivers give. */
export class GlslFault extends Error {}

/** Refuses a shader. */
export function fail({ string, line, column }: Place, reason: string): never {
  throw new GlslFault(`${string}:${line}(${column}): error: ${reason}`);
}

/** Refuses shaders that are each right, but do not make a program. */
export function refuseLink(reason: string): never {
  throw new GlslFault(`error: ${reason}`);
}

/** Source text, quoted for a message. */
export function quote(text: string): string {
  return `\`${text.length > 80 ? `${text.slice(0, 80)}...` : text}\``;
}

/** How deep brackets, blocks and the arguments of macros may nest. */
export const MAX_NESTING = 64;

/** Counts recursion, so that deep source is refused before the stack overflows. */
export class Nesting {
  #depth = 0;

  /** Runs `job` one level down. */
  within<Result>(at: Place, job: () => Result): Result {
    if (++this.#depth > MAX_NESTING) fail(at, `this nests more than ${MAX_NESTING} deep`);
    const result = job();
    this.#depth--;
    return result;
  }
}
