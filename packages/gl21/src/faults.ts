// Many arguments are checked several functions deep, so a failed check unwinds to the call, which records the error.
import { refuse } from '@triptych/core/internal';
import { hex } from './calls/arguments.js';
import * as GL from './constants.js';

class Fault {
  readonly code: number;
  readonly reason: string;

  constructor(code: number, reason: string) {
    this.code = code;
    this.reason = reason;
  }
}

/** Ends the call with GL_INVALID_ENUM. */
export function invalidEnum(name: string, value: number): never {
  throw new Fault(GL.GL_INVALID_ENUM, `the ${name} cannot be ${hex(value)}`);
}

/** Ends the call with GL_INVALID_VALUE. */
export function invalidValue(reason: string): never {
  throw new Fault(GL.GL_INVALID_VALUE, reason);
}

/** Ends the call with GL_INVALID_OPERATION. */
export function invalidOperation(reason: string): never {
  throw new Fault(GL.GL_INVALID_OPERATION, reason);
}

/** Throws for what OpenGL has and this package leaves out. */
export function leftOut(what: string): never {
  return refuse('unsupported', `${what} is not supported`);
}

/** Ends the call with GL_INVALID_VALUE unless each value is a whole number of at least `least`. */
export function checkWhole(values: Record<string, number>, least = 0): void {
  for (const [name, value] of Object.entries(values)) {
    if (Number.isInteger(value) && value >= least) continue;
    invalidValue(`${name} is ${value}; it must be a whole number${least > -Infinity ? ` of at least ${least}` : ''}`);
  }
}

/** Runs `act`, and hands the error that a check ends it with to `report`. */
export function attempt<Result, Otherwise>(
  act: () => Result,
  report: (code: number, reason: string) => Otherwise,
): Result | Otherwise {
  try {
    return act();
  } catch (thrown) {
    if (thrown instanceof Fault) return report(thrown.code, thrown.reason);
    throw thrown;
  }
}

/** Ends the call with GL_INVALID_FRAMEBUFFER_OPERATION. */
export function invalidFramebuffer(reason: string): never {
  throw new Fault(GL.GL_INVALID_FRAMEBUFFER_OPERATION, reason);
}

/** Ends the call with GL_OUT_OF_MEMORY. */
export function outOfMemory(reason: string): never {
  throw new Fault(GL.GL_OUT_OF_MEMORY, reason);
}

/** Ends the call with GL_INVALID_VALUE unless a value can be an index into so many things. */
export function checkIndex(name: string, value: number, length: number): void {
  if (!(Number.isInteger(value) && value >= 0 && value < length))
    invalidValue(`${name} is ${value}; it must be a whole number below ${length}`);
}
