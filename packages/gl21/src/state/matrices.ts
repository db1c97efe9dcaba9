import { GL_MODELVIEW, GL_PROJECTION } from '../constants.js';
import type { State, Vec4 } from './state.js';

/** How deep every matrix stack is. */
export const MATRIX_STACK_DEPTH = 32;

/** The matrix that changes nothing. */
export const IDENTITY: readonly number[] = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** A matrix times a column of four numbers. */
export function transformed(m: ArrayLike<number>, [x, y, z, w]: readonly number[]): Vec4 {
  return [0, 1, 2, 3].map((row) => m[row] * x + m[row + 4] * y + m[row + 8] * z + m[row + 12] * w) as Vec4;
}

/** One stack of matrices. */
export class MatrixStack {
  /** The top, column-major. It is always this one array, changed in place. */
  readonly current = Float64Array.from(IDENTITY);
  /** How many matrices it holds, the top included. */
  depth = 1;
  readonly #below = Array.from({ length: MATRIX_STACK_DEPTH - 1 }, () => new Float64Array(16));

  /** Saves the top; false if the stack is full. */
  push(): boolean {
    const slot = this.#below[this.depth - 1];
    if (!slot) return false;
    slot.set(this.current);
    this.depth++;
    return true;
  }

  /** Restores the matrix last saved; false if there is none. */
  pop(): boolean {
    const slot = this.#below[this.depth - 2];
    if (!slot) return false;
    this.current.set(slot);
    this.depth--;
    return true;
  }
}

/** The matrix stacks. The current matrices change in place, so copy one to keep its value. */
export class Matrices {
  readonly modelviewStack = new MatrixStack();
  readonly projectionStack = new MatrixStack();
  readonly modelview = this.modelviewStack.current;
  readonly projection = this.projectionStack.current;
  readonly #textureStacks: MatrixStack[] = [];

  /** The current texture matrix of a unit. */
  texture(unit: number): Float64Array {
    return this.textureStack(unit).current;
  }

  /** The stack of a unit's texture matrices. */
  textureStack(unit: number): MatrixStack {
    this.#textureStacks[unit] ??= new MatrixStack();
    return this.#textureStacks[unit];
  }

  /** The stack that matrix calls act on. */
  active({ transform, texture }: State): MatrixStack {
    if (transform.matrixMode === GL_MODELVIEW) return this.modelviewStack;
    return transform.matrixMode === GL_PROJECTION ? this.projectionStack : this.textureStack(texture.activeUnit);
  }
}
