import { type Device, readBackTexture, TriptychError } from '@triptych/core';
import type { Pixels } from '@triptych/core/internal';
import type { Level } from './level.js';
import { fromDevice } from './texels.js';

/** Milliseconds without a change, after which a level is taken not to be one that is copied on every frame. */
const REST = 250;

/**
 * Brings the levels of one texture that were copied from the frame back to the CPU, so that they can outlive a loss and
 * join mipmaps. A read may stall the GPU, so only a texture's first copy is read as soon as the program pauses.
 */
export class ReadBacks {
  readonly #device: Device;
  readonly #deliver: (level: Level, texels: Pixels) => void;
  readonly #timers = new Map<Level, ReturnType<typeof setTimeout>>();
  #delay = 0;

  constructor(device: Device, deliver: (level: Level, texels: Pixels) => void) {
    this.#device = device;
    this.#deliver = deliver;
  }

  /** To be called after each change of a level's `drawn` texture. */
  schedule(level: Level): void {
    this.cancel(level);
    const timer = setTimeout(async () => {
      this.#delay = REST;
      const texels = await this.#read(level);
      const isWanted = this.#timers.get(level) === timer && this.#device.state !== 'disposed';
      if (texels && isWanted) this.#deliver(level, texels);
    }, this.#delay);
    this.#timers.set(level, timer);
  }

  /** Forgets a level, even if its read has begun. */
  cancel(level: Level): void {
    clearTimeout(this.#timers.get(level));
    this.#timers.delete(level);
  }

  async #read(level: Level): Promise<Pixels | undefined> {
    try {
      return level.drawn && fromDevice(await readBackTexture(this.#device, level.drawn), level.base);
    } catch (error) {
      if (!(error instanceof TriptychError)) throw error;
      // The copy went with the device. The level is as it was before, which is what its bytes still hold.
      return level;
    }
  }
}
