import * as GL from '../constants.js';
import type { RasterState } from '../state/state.js';

/** Where values are written. */
export type FeedbackBuffer = Float32Array | number[];

/** A vertex in window coordinates, as the raster position is one. */
export type FedVertex = Record<'position' | 'color' | 'texCoord', readonly number[]>;

/** How many numbers of a vertex's position, colour and texture coordinates each type of buffer takes. */
export const FEEDBACK_TYPES: Readonly<Record<number, readonly [number, number, number] | undefined>> = {
  [GL.GL_2D]: [2, 0, 0],
  [GL.GL_3D]: [3, 0, 0],
  [GL.GL_3D_COLOR]: [3, 4, 0],
  [GL.GL_3D_COLOR_TEXTURE]: [3, 4, 4],
  [GL.GL_4D_COLOR_TEXTURE]: [4, 4, 4],
};

/** Feedback mode's buffer: section 5.3 of the specification. */
export class Feedback {
  buffer: FeedbackBuffer | null = null;
  size = 0;
  type: number = GL.GL_2D;
  /** Counts the values that did not fit too. */
  #count = 0;

  /** Writes a token and what follows it. */
  write(values: readonly number[], vertices: readonly FedVertex[] = []): void {
    const [places, channels, coordinates] = FEEDBACK_TYPES[this.type] ?? [];
    this.#put(values, values.length);
    for (const { position, color, texCoord } of vertices) {
      this.#put(position, places);
      this.#put(color, channels);
      this.#put(texCoord, coordinates);
    }
  }

  /** Writes the token of a bitmap or an image, which is at the raster position if that is valid. */
  writeAt({ valid, position, color, texCoords }: RasterState, token: number): void {
    if (valid) this.write([token], [{ position, color, texCoord: texCoords[0] }]);
  }

  /** Starts afresh. Returns how many values were written, or -1 if they overflowed the buffer. */
  finish(): number {
    const count = this.#count;
    this.#count = 0;
    return count > this.size ? -1 : count;
  }

  #put(values: readonly number[], length = 0): void {
    for (let i = 0; i < length; i++, this.#count++) {
      if (this.buffer && this.#count < this.size) this.buffer[this.#count] = values[i];
    }
  }
}
