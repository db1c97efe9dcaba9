import type { FrameTargets, Rectangle } from '@triptych/core';
import { gpuOf, pipelinesOf, type UncheckedDevice } from '@triptych/core/internal';
import * as GL from '../constants.js';
import type { Context } from '../context.js';
import type { Box, LightState, State } from '../state/state.js';
import type { Geometry } from '../vertices/geometry.js';
import { BITS, type Form, streamsOf } from './geometry/packing.js';
import { phasesOf } from './geometry/phases.js';
import { rectangles } from './geometry/rectangles.js';
import { Bindings, type Sampling, STIPPLE_SIDE } from './pipeline/bindings.js';
import { type Blending, blendingOf } from './pipeline/blending.js';
import { BACK, colorMaskOf, FRONT, fixedStateOf, sidesOf, stencilReferenceOf } from './pipeline/fixed-state.js';
import { streamsRead, variantOf } from './pipeline/pipelines.js';
import { fragmentTraits, lightingTraits, shapeOf, shapeTraits, sumsOf, TRAITS } from './pipeline/traits.js';
import { Recording } from './recording.js';
import { Block } from './uniforms/block.js';
import { lightsOf, writeLighting } from './uniforms/lighting.js';
import { type TargetSize, writeObject, writeToClip, writeWindowObject } from './uniforms/object.js';
import { PLANE_VECTORS, planesOf, STROKE_VECTORS, writeAlphaTest, writeFog, writeStroke } from './uniforms/raster.js';
import { type UnitTextures, unitTraits, writeUnits } from './uniforms/units.js';

/** An image's texture, with the scale and the offset from a pixel to its coordinates. */
export interface Pattern extends Sampling {
  readonly mapping: readonly number[];
}

const NO_LIGHTS: readonly LightState[] = [];
const PLAIN_FACES: Form = { shape: 'faces', flat: false, streams: BITS.position };

/** The part of the frame within the scissor and a box, from the top left; null if there is none. */
function areaOf(
  { enabled, scissor }: State,
  frame: TargetSize,
  box: Box = [0, 0, frame.width, frame.height],
): Rectangle | null {
  const cut = enabled.has(GL.GL_SCISSOR_TEST) ? scissor.box : box;
  const [left, bottom] = [Math.max(box[0], cut[0], 0), Math.max(box[1], cut[1], 0)];
  const right = Math.min(box[0] + box[2], cut[0] + cut[2], frame.width);
  const top = Math.min(box[1] + box[3], cut[1] + cut[3], frame.height);
  return right > left && top > bottom
    ? { x: left, y: frame.height - top, width: right - left, height: top - bottom }
    : null;
}

/** Turns OpenGL's state into pipelines and uniforms, and adds draws to a recording. */
export class Painter {
  readonly recording: Recording;
  readonly #context: Context;
  readonly #gpu: UncheckedDevice;
  readonly #bindings: Bindings;
  readonly #object = new Block('object');
  readonly #lighting = new Block('lighting');
  readonly #raster = new Block('raster');

  constructor(context: Context, targets: FrameTargets) {
    const { device } = context.renderer;
    this.#context = context;
    this.#gpu = gpuOf(device);
    this.#bindings = new Bindings(device);
    this.recording = new Recording(this.#gpu, [this.#object, this.#lighting, this.#raster], targets);
  }

  /** Draws points, lines or polygons. */
  primitives(geometry: Geometry, textures: UnitTextures): void {
    const { state } = this.#context;
    const scissor = areaOf(state, this.#frame, state.viewport.box);
    const blending = this.#blending();
    if (!scissor || !blending) return;
    for (const sides of geometry.corners === 3 ? sidesOf(state) : [FRONT])
      this.#sides(geometry, sides, textures, blending, scissor);
  }

  /** Draws rectangles in window coordinates with the raster position's values, or with an image for their colour. */
  pixels(areas: readonly number[], textures: UnitTextures, image?: Pattern): void {
    const { state } = this.#context;
    const { position, color } = state.current.raster;
    const scissor = areaOf(state, this.#frame);
    const blending = this.#blending();
    if (!scissor || !blending) return;
    const units = unitTraits(state, textures) & ~TRAITS.GENERATED;
    const traits = units | fragmentTraits(state, blending) | (image ? TRAITS.IMAGE : 0);
    this.#prepare();
    writeWindowObject(this.#object, state, this.#frame, color);
    if (traits) {
      this.#raster.zeros(STROKE_VECTORS);
      this.#writeFragments(blending, [0, 0], image?.mapping, [], true);
      if (units) writeUnits(this.#raster, state, textures);
    }
    this.recording.add(rectangles(areas, Math.min(Math.max(position[2], 0), 1)), PLAIN_FACES, {
      variant: variantOf(this.#gpu, traits && traits | TRAITS.FULL, 0, fixedStateOf(state, FRONT, false, blending)),
      textures: this.#bindings.groupOf(textures[0], textures[1], image),
      scissor,
      stencilReference: stencilReferenceOf(state, FRONT),
      blendConstant: blending.constant,
    });
  }

  /** Clears buffers. Under a scissor or a mask that is a draw, as the device clears only whole attachments. */
  clear(mask: number): void {
    const { state } = this.#context;
    const { width, height } = this.#frame;
    const scissor = areaOf(state, this.#frame);
    const colorMask = mask & GL.GL_COLOR_BUFFER_BIT ? colorMaskOf(state) : ([false, false, false, false] as const);
    const writeMask = mask & GL.GL_STENCIL_BUFFER_BIT && state.stencil.faces[0].writeMask & 255;
    const values = {
      ...(colorMask.some(Boolean) && { color: [...state.color.clearValue] }),
      ...(!!(mask & GL.GL_DEPTH_BUFFER_BIT) && state.depth.mask && { depth: state.depth.clearValue }),
      ...(writeMask > 0 && { stencil: state.stencil.clearValue & 255 }),
    };
    if (!scissor || !Object.keys(values).length) return;
    this.#prepare();
    const masked = (values.color && !colorMask.every(Boolean)) || writeMask % 255;
    if (!masked && scissor.width === width && scissor.height === height) {
      this.recording.clear(values);
      return;
    }
    // In whole levels, so that the draw gives the bytes that a clear would.
    const color = state.color.clearValue.map((channel) => Math.round(255 * Math.fround(channel)) / 255);
    writeWindowObject(this.#object, state, this.#frame, color);
    const variant = variantOf(this.#gpu, 0, 0, {
      colorMask,
      depth: values.depth === undefined ? undefined : { compare: 'always' },
      stencil: writeMask ? { front: { passOp: 'replace' }, writeMask } : undefined,
    });
    const brush = { variant, textures: this.#bindings.groupOf(), scissor, stencilReference: values.stencil };
    this.recording.add(rectangles([0, 0, width, height], values.depth ?? 0), PLAIN_FACES, brush);
  }

  /** Sends what is recorded, and then frees what has fallen out of use. */
  send(): void {
    this.recording.send();
    pipelinesOf(this.#gpu).trim();
    this.#bindings.age();
  }

  /** Drops what a loss has made useless. Lists are uploaded again when they are next drawn. */
  forget(): void {
    this.recording.discard();
    this.recording.meshes.releaseAll();
    this.#bindings.release();
  }

  get #frame(): TargetSize {
    return this.recording.targets.color;
  }

  /** Makes room for a draw, and empties the blocks. */
  #prepare(): void {
    if (this.recording.full) this.send();
    this.#lighting.length = 0;
    this.#raster.length = 0;
  }

  #blending(): Blending | undefined {
    const blending = blendingOf(this.#context.state, this.#context.renderer.device.capabilities);
    if (typeof blending !== 'string') return blending;
    this.#context.fail(GL.GL_INVALID_OPERATION, blending);
    return undefined;
  }

  #sides(geometry: Geometry, sides: number, textures: UnitTextures, blending: Blending, scissor: Rectangle): void {
    const { state, matrices, renderer } = this.#context;
    const { enabled } = state;
    const frame = this.#frame;
    const shape = shapeOf(geometry, state.polygon.modes[+(sides === BACK)]);
    const lights = enabled.has(GL.GL_LIGHTING) ? lightsOf(state) : NO_LIGHTS;
    const planes = planesOf(state, matrices.projection);
    const units = unitTraits(state, textures);
    const sums = sumsOf(state);
    const flat = state.lighting.shadeModel === GL.GL_FLAT && geometry.corners > 1;
    let traits = units | shapeTraits(state, geometry, shape) | lightingTraits(state, lights, geometry, sides);
    traits |= fragmentTraits(state, blending) | (planes.length && TRAITS.CLIPPED);
    if (flat && shape === 'faces' && traits & (TRAITS.LOCAL | TRAITS.GENERATED)) traits |= TRAITS.ANCHORED;
    if (traits > TRAITS.FULL || sums[0] || sums[1]) traits |= TRAITS.FULL;
    const stipple =
      traits & TRAITS.STIPPLED ? this.#bindings.stippleOf(state.polygonStipple.pattern, () => this.send()) : undefined;

    this.#prepare();
    writeToClip(this.#object, state, matrices, frame);
    writeObject(this.#object, state, matrices, geometry, traits);
    if (traits & TRAITS.LIT) writeLighting(this.#lighting, state, lights);
    if (shape !== 'faces') {
      writeStroke(this.#raster, state, traits, sides, frame, renderer.samples > 1 && enabled.has(GL.GL_MULTISAMPLE));
    } else if (traits & TRAITS.FULL) this.#raster.zeros(STROKE_VECTORS);
    if (traits & TRAITS.FULL) {
      const tiling = [1 / STIPPLE_SIDE, -1 / STIPPLE_SIDE, 0, frame.height / STIPPLE_SIDE];
      this.#writeFragments(blending, sums, tiling, planes, false);
      if (units) writeUnits(this.#raster, state, textures, matrices);
    }

    // A list keeps all that it has on the GPU, so that a change of state uploads nothing.
    const read = streamsRead(traits);
    const streams = (streamsOf(geometry) & (geometry.retained ? ~0 : read)) | (read & (BITS.other | BITS.third));
    const phases =
      traits & TRAITS.DASHED
        ? phasesOf(geometry, this.#object.values, frame, 16 * state.line.stippleFactor, !!(traits & TRAITS.SMOOTH))
        : undefined;
    this.recording.add(
      geometry,
      { shape, flat, streams, phases },
      {
        variant: variantOf(this.#gpu, traits, lights.length, fixedStateOf(state, sides, shape === 'faces', blending)),
        textures: this.#bindings.groupOf(textures[0], textures[1], stipple),
        scissor,
        stencilReference: stencilReferenceOf(state, sides),
        blendConstant: blending.constant,
      },
    );
  }

  /** Writes the `Raster` block from `fog` to `planes`. */
  #writeFragments(
    { ink = [1, 0] }: Blending,
    sums: readonly number[],
    mapping: readonly number[] | undefined,
    planes: readonly number[][],
    fogByCoordinate: boolean,
  ): void {
    const block = this.#raster;
    writeFog(block, this.#context.state, fogByCoordinate);
    writeAlphaTest(block, this.#context.state);
    block.put(sums[0], sums[1], ink[0], ink[1]);
    block.vector(mapping ?? [0, 0, 0, 0]);
    for (const plane of planes) block.vector(plane);
    block.zeros(PLANE_VECTORS - planes.length);
  }
}
