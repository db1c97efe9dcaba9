// What glPixelTransfer and glPixelMap do to the numbers of an image: section 3.6.5 of the specification.
import { run, saturate } from '../calls/arguments.js';
import * as GL from '../constants.js';
import type { State } from '../state/state.js';

/** The table of each pixel map, by its name. A table is replaced, and never changed. */
export type PixelMaps = Record<number, readonly number[]>;

/** All that an image goes through. */
export type Transfer = Omit<State['pixel'], 'zoom' | 'readBuffer'> & { readonly maps: Readonly<PixelMaps> };

/** The maps of a new context. */
export const initialMaps = (): PixelMaps =>
  Object.fromEntries(run(GL.GL_PIXEL_MAP_I_TO_I, 10).map((name) => [name, [0]]));

/** The transfer that changes no colour and no depth. */
export const NO_TRANSFER: Transfer = {
  scale: [1, 1, 1, 1],
  bias: [0, 0, 0, 0],
  depthScale: 1,
  depthBias: 0,
  indexShift: 0,
  indexOffset: 0,
  mapColor: false,
  mapStencil: false,
  maps: /* @__PURE__ */ initialMaps(),
};

/** A copy of the transfer as it is now. */
export function transferOf({ state: { pixel }, pixelMaps }: { state: State; pixelMaps: PixelMaps }): Transfer {
  return { ...pixel, scale: [...pixel.scale], bias: [...pixel.bias], maps: { ...pixelMaps } };
}

/** Whether a transfer scales and biases no colour. */
export function isIdentity({ scale, bias }: Transfer): boolean {
  return scale.every((each) => each === 1) && bias.every((each) => each === 0);
}

/** One channel of a colour, scaled, biased and looked up. */
export function mapped(value: number, channel: number, { scale, bias, mapColor, maps }: Transfer): number {
  const moved = value * scale[channel] + bias[channel];
  const table = maps[GL.GL_PIXEL_MAP_R_TO_R + channel];
  return mapColor ? table[Math.round(saturate(moved) * (table.length - 1))] : moved;
}

/** An index, shifted and offset. */
export const shifted = (index: number, { indexShift, indexOffset }: Transfer): number =>
  Math.floor(index * 2 ** indexShift) + indexOffset;

/** A stencil value, shifted, offset and looked up. */
export function stencilThrough(value: number, transfer: Transfer): number {
  const table = transfer.maps[GL.GL_PIXEL_MAP_S_TO_S];
  return transfer.mapStencil ? table[shifted(value, transfer) & (table.length - 1)] : shifted(value, transfer);
}

/** A depth, scaled, biased and clamped. */
export const depthThrough = (value: number, { depthScale, depthBias }: Transfer): number =>
  saturate(value * depthScale + depthBias);
