import { textureOf } from '../device/describe.js';
import type { Texture } from '../device/resources.js';
import type { UncheckedDevice } from '../device/unchecked-device.js';
import type { ViewSize } from '../scene/camera.js';
import { refuse } from '../support/errors.js';
import type { Picture } from '../support/pixels.js';

/** The attachments that scenes, OpenGL 2.1 calls and custom passes all draw into. */
export interface FrameTargets {
  /** 'rgba8unorm', with the renderer's samples. */
  readonly color: Texture;
  /** 'depth24plus-stencil8'. */
  readonly depth: Texture;
}

/** A renderer's picture. It follows the canvas's size, and outlives presenting, so it can be read at any time. */
export class Frame {
  readonly #gpu: UncheckedDevice;
  readonly #samples: 1 | 4;
  readonly #wanted: ViewSize;
  /** Colour and depth; with several samples, then the texture that colour is resolved into. */
  #textures: Texture[] = [];
  #size = { width: 0, height: 0 };

  /** `wanted` is the canvas, or a fixed size. */
  constructor(gpu: UncheckedDevice, samples: 1 | 4, wanted: ViewSize) {
    this.#wanted = wanted;
    this.#gpu = gpu;
    this.#samples = samples;
  }

  /** The targets at the canvas's present size. New ones hold zeros, and depth 1. */
  targets(): FrameTargets {
    const { width, height } = this.#wanted;
    if (!this.#textures.length || width !== this.#size.width || height !== this.#size.height) {
      this.#allocate(width, height);
    }
    return { color: this.#textures[0], depth: this.#textures[1] };
  }

  /** Gives the depth its first value again, after a loss has zeroed it. */
  reset(): void {
    const [color, depth] = this.#textures;
    if (color) this.#gpu.submit([{ kind: 'pass', colors: [color], depth, clear: { depth: 1 } }]);
  }

  present(): void {
    this.targets();
    if (this.#size.width && this.#size.height) this.#gpu.backend?.present(this.#resolved());
  }

  async read(): Promise<Picture> {
    if (!this.#textures.length) refuse('no-frame', 'there are no pixels to read: nothing has been rendered yet');
    const { width, height } = this.#size;
    return width && height
      ? this.#gpu.readTexture(this.#resolved(), { x: 0, y: 0, width, height })
      : { width, height, data: new Uint8Array() };
  }

  destroy(): void {
    for (const texture of this.#textures) this.#gpu.destroy(texture);
  }

  #resolved(): Texture {
    const [source, , target] = this.#textures;
    if (target) this.#gpu.submit([{ kind: 'copy', source, target }]);
    return target ?? source;
  }

  #allocate(width: number, height: number): void {
    const samples = this.#samples;
    // A canvas without area gets targets all the same, so that nobody else needs a case for it.
    const common = { label: 'frame', width: width || 1, height: height || 1 };
    // The first has the tightest limit, so a size that is refused leaves the old frame whole.
    const kinds = [{ samples }, { samples, format: 'depth24plus-stencil8' } as const, ...(samples > 1 ? [{}] : [])];
    const textures = kinds.map((kind) => this.#gpu.create(textureOf({ ...common, ...kind })));
    this.destroy();
    this.#textures = textures;
    this.#size = { width, height };
    this.reset();
  }
}
