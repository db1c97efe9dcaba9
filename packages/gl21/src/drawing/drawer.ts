import type { Context } from '../context.js';
import type { Geometry } from '../vertices/geometry.js';
import type { WindowImage } from './images.js';

/** Turns geometry and state into draws, and records them until the frame is wanted. */
export declare class Drawer {
  /** Reads only `context.renderer` at once. */
  constructor(context: Context);
  /** Records geometry under the current state. Transient geometry is copied, so its arrays may be reused at once. */
  draw(geometry: Geometry): void;
  /** Frees what the GPU holds of retained geometry. */
  release(geometry: Geometry): void;
  /** Clears the buffers that `mask` names, under the scissor and the write masks. */
  clear(mask: number): void;
  /** Draws an image through the per-fragment operations. */
  drawImage(image: WindowImage): void;
  /** Sends what is recorded. Call it before changing a texture that recorded draws use, and before reading the frame. */
  submit(): void;
}
