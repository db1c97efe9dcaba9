// From client memory to RGBA bytes. The first row in memory stays the first.
import type { Pixels } from '@triptych/core/internal';
import type { ClientImage } from './client-image.js';
import { LUMINANCE, normalizationOf } from './formats.js';

/** The scale and bias of glPixelTransfer, for red, green, blue and alpha. */
export interface Transfer {
  readonly scale: readonly number[];
  readonly bias: readonly number[];
}

/** The transfer that changes nothing. */
export const NO_TRANSFER: Transfer = { scale: [1, 1, 1, 1], bias: [0, 0, 0, 0] };

/** Whether a transfer changes nothing. */
export function isIdentity({ scale, bias }: Transfer): boolean {
  return scale.every((each) => each === 1) && bias.every((each) => each === 0);
}

/** Converts an image to RGBA, scales, biases and clamps it. */
export function unpackColors(image: ClientImage, transfer: Transfer): Pixels {
  const { width, height, format } = image;
  const data = new Uint8Array(4 * width * height);
  const isPlain = format.scalar === 'Uint8' && !format.fields && isIdentity(transfer);
  for (let channel = 0; data.length && channel < 4; channel++) {
    const index = format.channels.findIndex((each) => each === channel || (each === LUMINANCE && channel < 3));
    if (isPlain && index >= 0) copyChannel(image, index, data, channel);
    else convertChannel(image, index, data, channel, transfer);
  }
  return { width, height, data };
}

function copyChannel(image: ClientImage, index: number, data: Uint8Array, channel: number): void {
  const { width, height, bytes, start, stride } = image;
  const step = image.format.channels.length;
  for (let y = 0, to = channel; y < height; y++) {
    for (let x = 0, from = start / 8 + y * stride + index; x < width; x++, from += step, to += 4)
      data[to] = bytes[from];
  }
}

/** An `index` of -1 is a channel that the image lacks. */
function convertChannel(
  image: ClientImage,
  index: number,
  data: Uint8Array,
  channel: number,
  transfer: Transfer,
): void {
  const { width, height, bytes, start, stride, format } = image;
  const [scale, bias] = [transfer.scale[channel], transfer.bias[channel]];
  const byteOf = (value: number) => Math.min(Math.max(value * scale + bias, 0), 1) * 255 + 0.5;
  if (index < 0) {
    const missing = byteOf(channel === 3 ? 1 : 0);
    for (let to = channel; to < data.length; to += 4) data[to] = missing;
    return;
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const getter = `get${format.scalar}` as const;
  const littleEndian = !image.layout.swapBytes;
  const field = format.fields?.[index];
  const [unit, origin] = field ? [1 / field.max, 0] : normalizationOf(format);
  const [first, step] = [start / 8 + (field ? 0 : index * format.bytes), format.bitsPerPixel / 8];
  for (let y = 0, to = channel; y < height; y++) {
    for (let x = 0, from = first + y * stride; x < width; x++, from += step, to += 4) {
      const element = view[getter](from, littleEndian);
      data[to] = byteOf((field ? (element >>> field.shift) & field.max : element) * unit + origin);
    }
  }
}

/** Visits each pixel of a bitmap in order, with the byte that holds it and its bit there. */
export function forEachBit(image: ClientImage, visit: (pixel: number, byte: number, bit: number) => void): void {
  const { width, height, start, stride, layout } = image;
  for (let y = 0; width && y < height; y++) {
    for (let x = 0; x < width; x++) {
      const place = (start + x) % 8;
      visit(y * width + x, y * stride + (start + x - place) / 8, layout.lsbFirst ? 1 << place : 128 >> place);
    }
  }
}

/** Spreads a bitmap to one byte a pixel, 0 or 255. */
export function unpackBitmap(image: ClientImage): Uint8Array {
  const mask = new Uint8Array(image.width * image.height);
  forEachBit(image, (pixel, byte, bit) => {
    if (image.bytes[byte] & bit) mask[pixel] = 255;
  });
  return mask;
}
