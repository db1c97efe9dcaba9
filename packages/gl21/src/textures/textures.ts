import type { Context } from '../context.js';
import type { SampledTexture } from './sampled-texture.js';

/** The texture objects of one `gl`. */
export class Textures {
  constructor(readonly context: Context) {}

  /** The texture that a unit applies, or null if it has none enabled or that one is incomplete. */
  sampledBy(_unit: number): SampledTexture | null {
    return null;
  }
}
