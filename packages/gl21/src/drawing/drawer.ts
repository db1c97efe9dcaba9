import { createTexture, writeTexture } from '@triptych/core';
import { gpuOf, type UncheckedDevice } from '@triptych/core/internal';
import type { Context } from '../context.js';
import type { Geometry } from '../vertices/geometry.js';
import { areasOf, mappingOf, type WindowImage } from './images.js';
import { Painter } from './painter.js';
import { UNFILTERED } from './pipeline/bindings.js';
import type { UnitTextures } from './uniforms/units.js';

/** Records the drawing of one `gl` until the frame is wanted: by a flush, by the renderer or by another `gl`. */
export class Drawer {
  readonly #context: Context;
  readonly #gpu: UncheckedDevice;
  readonly #recorder = () => this.submit();
  #painter?: Painter;
  /** Whether anything has been drawn since the last flush. */
  #fresh = false;

  /** Reads only `context.renderer` at once. */
  constructor(context: Context) {
    const { device } = context.renderer;
    this.#context = context;
    this.#gpu = gpuOf(device);
    device.on('lost', () => this.#painter?.forget());
    device.on('dispose', () => {
      this.#painter = undefined;
      this.#yield();
    });
  }

  /** Takes this `gl`'s turn at the frame, after what others have recorded. Call it before vertices are left waiting. */
  claim(): void {
    if (this.#gpu.recorder !== this.#recorder) this.#retarget();
  }

  /** Records geometry under the current state. Transient geometry is copied, so its arrays may be reused at once. */
  draw(geometry: Geometry): void {
    if (!geometry.primitiveCount) return;
    const textures = this.#textures();
    this.#ready()?.primitives(geometry, textures);
  }

  /** Frees what the GPU holds of retained geometry. */
  release(geometry: Geometry): void {
    const recording = this.#painter?.recording;
    if (!recording?.meshes.has(geometry)) return;
    recording.send();
    recording.meshes.release(geometry);
  }

  /** Clears the buffers that `mask` names, under the scissor and the write masks. */
  clear(mask: number): void {
    this.#ready()?.clear(mask);
  }

  /** Draws an image through the per-fragment operations. */
  drawImage(image: WindowImage): void {
    const { renderer, state } = this.#context;
    const { zoom } = state.pixel;
    const areas = areasOf(image, zoom);
    if (!areas.length || areas[0] === areas[2] || areas[1] === areas[3]) return;
    const textures = this.#textures();
    const painter = this.#ready();
    if (!painter) return;
    if ('mask' in image) {
      painter.pixels(areas, textures);
      return;
    }
    const { colors, width, height } = image;
    const given = !(colors instanceof Uint8Array);
    const texture = given
      ? colors
      : createTexture(renderer.device, { label: 'glDrawPixels', width, height, retain: false });
    try {
      if (!given) writeTexture(renderer.device, texture, colors);
      const mapping = mappingOf(image, zoom, painter.recording.targets.color.height, given);
      painter.pixels(areas, textures, { texture, sampler: UNFILTERED, mapping });
      painter.send();
    } finally {
      if (!given) renderer.device.destroy(texture);
    }
  }

  /** Sends what is recorded. Call it before changing a texture that recorded draws use, and before reading the frame. */
  submit(): void {
    this.#context.immediate.flush();
    this.#painter?.send();
    this.#yield();
  }

  /** Draws what is recorded, and shows the frame. */
  present(): void {
    this.#context.renderer.present();
    if (this.#fresh) this.#gpu.tally();
    this.#fresh = false;
  }

  /** Comes first in a draw, because bringing a texture up to date may submit. */
  #textures(): UnitTextures {
    const { textures } = this.#context;
    return [textures.sampledBy(0), textures.sampledBy(1)];
  }

  /** The painter, aimed at the frame as it now is; none while the device is lost. */
  #ready(): Painter | undefined {
    const { width, height } = this.#context.renderer.device.canvas;
    const frame = this.#painter?.recording.targets.color;
    if (frame?.width === (width || 1) && frame.height === (height || 1)) this.claim();
    else this.#retarget();
    this.#fresh = true;
    return this.#gpu.backend && this.#painter;
  }

  #retarget(): void {
    this.#painter?.send();
    this.#yield();
    const targets = this.#context.renderer.frame();
    this.#painter ??= new Painter(this.#context, targets);
    this.#painter.recording.targets = targets;
    this.#gpu.recorder = this.#recorder;
  }

  #yield(): void {
    if (this.#gpu.recorder === this.#recorder) this.#gpu.recorder = undefined;
  }
}
