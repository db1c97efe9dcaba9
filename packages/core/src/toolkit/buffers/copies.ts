import type { TextureRegion } from '../../device/backend.js';
import { retainedBytes } from '../../device/contents/retained-bytes.js';
import { wholeLevel } from '../../device/contents/texture-contents.js';
import type { Device } from '../../device/device.js';
import { byteLengthOf } from '../../device/formats.js';
import { readBackTexture, writeBuffer, writeTexture } from '../../device/operations.js';
import { entryOf } from '../../device/registry.js';
import type { Buffer, Texture } from '../../device/resources.js';
import { checkWithin, integer, RECTANGLE } from '../../device/validation/common.js';
import { checkTextureRead } from '../../device/validation/textures.js';
import { anything, options, whole } from '../../support/checks.js';
import type { Rectangle } from '../../support/pixels.js';
import { afterArrivals, checkArrived, enqueue } from './arrivals.js';
import { type BufferRange, checkBuffer, checkLaterWrite, RANGE, rangeOf } from './ranges.js';

/** Which bytes of the source are copied, and where to. */
export interface BufferCopy extends BufferRange {
  /** The offset in the target. Default: 0. */
  readonly to?: number;
}

/** Where pixels lie in a buffer, as tight rows or blocks, and in a texture. */
export interface PixelCopy<Region extends Rectangle = Rectangle> {
  /** In the buffer, in bytes. Default: 0. */
  readonly offset?: number;
  /** It starts at 0, 0 and takes the rest of the texture, unless it says otherwise. */
  readonly region?: Partial<Region>;
}

/**
 * A copy of a retained buffer's bytes, as the calls before this one leave them.
 *
 * It reads the device's own copy, so it never stalls the GPU.
 */
export async function readBuffer(
  device: Device,
  buffer: Buffer,
  range: BufferRange = {},
): Promise<Uint8Array<ArrayBuffer>> {
  checkBuffer(device, buffer, 'the source of a read');
  options<BufferRange>(RANGE)(range, 'range');
  const { offset, size } = rangeOf(buffer, range, 'the read');
  const bytes = retainedBytes(device, buffer);
  return afterArrivals(buffer, () => bytes.slice(offset, offset + size));
}

/** Copies bytes from a retained buffer to any buffer. Within one buffer, the two ranges may overlap. */
export function copyBuffer(device: Device, source: Buffer, target: Buffer, copy: BufferCopy = {}): void {
  checkBuffer(device, source, 'the source of a copy');
  checkBuffer(device, target, 'the target of a copy');
  options<BufferCopy>({ ...RANGE, to: whole })(copy, 'copy');
  const { offset, size } = rangeOf(source, copy, 'the copy');
  checkArrived(source);
  checkArrived(target);
  writeBuffer(device, target, copy.to ?? 0, retainedBytes(device, source).subarray(offset, offset + size));
}

/** Unpacks pixels from a retained buffer into a texture. */
export function copyBufferToTexture(
  device: Device,
  source: Buffer,
  target: Texture,
  copy: PixelCopy<TextureRegion> = {},
): void {
  checkBuffer(device, source, 'the source of a copy');
  entryOf(device, target, 'texture', 'the target of a copy');
  const region = options<TextureRegion>({ ...RECTANGLE, level: integer(0, target.levels - 1) });
  options<PixelCopy>({ offset: whole, region })(copy, 'copy');
  const { level = 0, x = 0, y = 0 } = copy.region ?? {};
  const bounds = wholeLevel(target, level);
  const { width = Math.max(bounds.width - x, 0), height = Math.max(bounds.height - y, 0) } = copy.region ?? {};
  const area = { level, x, y, width, height };
  checkWithin(area, 'copy.region', target, bounds);
  const wanted = { offset: copy.offset, size: byteLengthOf(target.format, width, height) };
  const { offset, size } = rangeOf(source, wanted, 'the copy');
  checkArrived(source);
  writeTexture(device, target, retainedBytes(device, source).subarray(offset, offset + size), area);
}

/**
 * Packs a texture's pixels, as they are at the call, into a buffer. They arrive just before the promise resolves.
 * `readBuffer` and `mapBuffer` wait for them by themselves.
 *
 * Until then, copying the buffer, reallocating it and writing a mapping back are refused. Draws and `writeBuffer` go
 * first.
 */
export async function copyTextureToBuffer(
  device: Device,
  source: Texture,
  target: Buffer,
  copy: PixelCopy = {},
): Promise<void> {
  checkBuffer(device, target, 'the target of a copy');
  entryOf(device, source, 'texture', 'the source of a copy');
  options<PixelCopy>({ offset: whole, region: anything })(copy, 'copy');
  const { region = {} } = copy;
  const { width, height } = checkTextureRead(source, region);
  const range = rangeOf(target, { offset: copy.offset, size: byteLengthOf(source.format, width, height) }, 'the copy');
  checkLaterWrite(device, target, range);
  await enqueue(target, readBackTexture(device, source, region), ({ data }) =>
    writeBuffer(device, target, range.offset, data),
  );
}
